package picaterm.cli.call;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import picaterm.text.Language;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.Severity;
import picaterm.workstation.Workstation;

/**
 * The language that a user last chose at the full screen. It is no setting, so that {@code eng}
 * does not change what their scripts print.
 */
public final class ScreenLanguage {
  private final Path file;

  /** It is kept beside the user's command history. */
  public ScreenLanguage(Path historyFile) {
    file = historyFile.resolveSibling("language");
  }

  /** None if the file is missing, unreadable or names no language. */
  public Optional<Language> remembered() {
    try {
      return Language.ofCode(Files.readString(file).strip());
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Runs the screen, and afterwards writes the language if it has changed. */
  public void keepAfter(Runnable screen, Workstation workstation, Consumer<Message> warnings) {
    Language before = workstation.language();
    screen.run();
    if (workstation.language() != before) {
      try {
        Files.createDirectories(file.resolveSibling(""));
        Files.writeString(file, workstation.language().code() + "\n");
      } catch (IOException e) {
        warnings.accept(Severity.WARNING.label(Refusal.ofFile(file, e).reason()));
      }
    }
  }
}
