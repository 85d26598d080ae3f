package picaterm.cli.call;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.settings.TextFile;
import picaterm.text.Language;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.Severity;
import picaterm.workstation.Workstation;

/** Keeps the language that was chosen at the full screen, as {@code lang} in a settings file. */
public final class LanguageSetting {

  private static final Pattern LINE = Pattern.compile("(?im)^\\h*lang\\h*=.*");

  private LanguageSetting() {}

  /** Runs the screen, and afterwards writes the language if it has changed. */
  public static void keepAfter(
      Runnable screen, Workstation workstation, Path file, Consumer<Message> warnings) {
    Language before = workstation.language();
    screen.run();
    if (workstation.language() != before) {
      try {
        write(file, workstation.language() == Language.ENGLISH ? "en" : "de");
      } catch (IOException e) {
        warnings.accept(Severity.WARNING.label(Refusal.ofFile(file, e).reason()));
      }
    }
  }

  /** The other lines, the file's permissions and a symbolic link to it stay. */
  private static void write(Path file, String code) throws IOException {
    String line = "lang = " + code;
    if (!Files.exists(file)) {
      Files.createDirectories(file.resolveSibling(""));
      Files.writeString(file, line + "\n");
      return;
    }
    Path real = file.toRealPath();
    String old = TextFile.read(real).text();
    Matcher present = LINE.matcher(old);
    Path part = real.resolveSibling(real.getFileName() + ".part");
    Files.copy(real, part, StandardCopyOption.COPY_ATTRIBUTES, StandardCopyOption.REPLACE_EXISTING);
    Files.writeString(part, present.find() ? present.replaceAll(line) : line + "\n" + old);
    Files.move(part, real, StandardCopyOption.ATOMIC_MOVE);
  }
}
