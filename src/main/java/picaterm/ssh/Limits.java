package picaterm.ssh;

import java.time.Duration;

/** How many connections the server holds, and how long one may be silent. */
public record Limits(int connections, Duration idle) {}
