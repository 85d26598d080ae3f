package picaterm.ssh;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.Unicode;

/**
 * The log of logins and changes: a line each, its cells separated by tabs. It may be moved away at
 * any time.
 */
final class ServerLog {
  private static final int LONGEST_CELL = 300;

  private final Path file;
  private final Clock clock;
  private final Consumer<Message> complaints;
  private boolean failing;

  ServerLog(Path file, Clock clock, Consumer<Message> complaints) {
    this.file = file;
    this.clock = clock;
    this.complaints = complaints;
  }

  synchronized void note(String... cells) {
    String line =
        Arrays.stream(cells)
            .map(
                cell -> Unicode.printable(cell.substring(0, Math.min(cell.length(), LONGEST_CELL))))
            .collect(
                Collectors.joining(
                    "\t", clock.instant().truncatedTo(ChronoUnit.SECONDS) + "\t", "\n"));
    try {
      Files.write(file, line.getBytes(StandardCharsets.UTF_8), CREATE, APPEND);
      failing = false;
    } catch (IOException e) {
      if (!failing) {
        complaints.accept(Refusal.ofFile(file, e).reason());
      }
      failing = true;
    }
  }
}
