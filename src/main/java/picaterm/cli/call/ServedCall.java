package picaterm.cli.call;

import java.nio.file.Path;
import picaterm.catalog.Catalog;
import picaterm.relay.Caller;
import picaterm.training.Classroom;

/**
 * The context of a subcommand that the server runs for another process, with that process's working
 * directory.
 */
public record ServedCall(Catalog catalog, Classroom classroom, Path directory, Caller caller) {}
