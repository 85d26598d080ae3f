package picaterm.tui.frame;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jline.reader.LineReader;
import org.jline.reader.impl.history.DefaultHistory;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.workstation.command.CommandChain;

/**
 * JLine's history, written after each command. If its file cannot be used, that is said once, and
 * the history lives in memory.
 */
final class CommandHistory extends DefaultHistory {
  /**
   * JLine's warnings would go to stderr, over the screen. A logger keeps its level only if held.
   */
  private static final Logger JLINE = Logger.getLogger("org.jline");

  private final LineReader reader;
  private final Consumer<Message> faults;

  CommandHistory(LineReader reader, Optional<Path> file, Consumer<Message> faults) {
    this.reader = reader;
    this.faults = faults;
    JLINE.setLevel(Level.OFF);
    file.ifPresent(path -> reader.setVariable(LineReader.HISTORY_FILE, path));
    reader.unsetOpt(LineReader.Option.HISTORY_TIMESTAMPED);
    reader.unsetOpt(LineReader.Option.HISTORY_REDUCE_BLANKS);
    reader.unsetOpt(LineReader.Option.HISTORY_IGNORE_SPACE);
  }

  @Override
  public void add(Instant time, String line) {
    if (!CommandChain.holdsPassword(line)) {
      super.add(time, line);
    }
  }

  @Override
  public void load() {
    try {
      super.load();
    } catch (IOException e) {
      giveUp(e);
    } catch (UncheckedIOException e) {
      giveUp(e.getCause() == null ? new IOException(e) : e.getCause());
    }
  }

  @Override
  public void save() {
    try {
      super.save();
    } catch (IOException e) {
      giveUp(e);
    }
  }

  private void giveUp(IOException cause) {
    Object file = reader.getVariables().remove(LineReader.HISTORY_FILE);
    faults.accept(
        Message.of("tui.no-history", Refusal.ofFile(String.valueOf(file), cause).reason()));
  }
}
