package picaterm.workstation.draft;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picaterm.settings.SiteFiles;
import picaterm.settings.TextFile;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.workstation.session.CommandWord;

/**
 * The entry masks in {@code screens/masks/}: the lines that a new record starts with. Lines that
 * begin with # are comments, and {@code ++} marks where the cursor starts. A backslash between two
 * plus signs makes them text.
 */
public record EntryMasks(SiteFiles files) {
  /** Stands for the mark once a file is read: a character that no typed text has. */
  public static final String CURSOR = "\uFDD0";

  private static final String FOLDER = "screens/masks";
  private static final String ENDING = ".mask";
  private static final String NAME = "[\\p{L}\\d][\\p{L}\\d_-]{0,39}";
  private static final Pattern PLUSES_OF_A_WORD = Pattern.compile("(?<=\\p{L}\\+{0,9})\\+(?=\\+)");

  public List<String> names() {
    return files.list(FOLDER, ENDING);
  }

  /** The mask's text, with its cursor mark. */
  public String text(String name) {
    return find(name)
        .orElseThrow(
            () -> new Refusal("workstation.mask.unknown", name, String.join(", ", names())));
  }

  public Optional<String> find(String name) {
    return Optional.of(name)
        .filter(each -> each.matches(NAME))
        .flatMap(this::file)
        .map(EntryMasks::lines);
  }

  /** A name in lower case also finds a file with capitals: {@code brief} finds Brief.mask. */
  private Optional<TextFile> file(String name) {
    Function<String, Optional<TextFile>> named = each -> files.find(FOLDER + "/" + each + ENDING);
    return named
        .apply(name)
        .or(
            () ->
                names().stream()
                    .filter(each -> CommandWord.fold(each).equals(name))
                    .findFirst()
                    .flatMap(named));
  }

  /** Stores a user's own mask, and says so. One that it replaces is kept beside it. */
  public Message save(String name, String text) {
    if (!name.matches(NAME) || name.matches("[nte12]|e?\\d+")) {
      throw new Refusal("workstation.mask.bad-name", name);
    }
    String own = CommandWord.fold(name);
    String path = FOLDER + "/" + own + ENDING;
    String content = PLUSES_OF_A_WORD.matcher(text.strip()).replaceAll("+\\\\") + "\n";
    Optional<Path> kept =
        file(own)
            .map(TextFile::text)
            .filter(old -> !old.equals(content))
            .map(old -> files.write(path + ".bak", old));
    Message saved = Message.of("workstation.mask.saved", own, files.write(path, content));
    return kept.map(old -> Message.of("workstation.mask.replaced", saved, old.toString()))
        .orElse(saved);
  }

  private static String lines(TextFile file) {
    Stream<String> lines =
        file.text().lines().filter(line -> !line.isBlank() && !line.startsWith("#"));
    // Editors strip the blank after a bare number, and the cataloguer wants to type on at once.
    return lines
        .map(line -> line.matches("\\w+") ? line + " " : line)
        .map(line -> line.replace("++", CURSOR).replaceAll("\\+\\\\(?=\\+)", "+"))
        .collect(Collectors.joining("\n"));
  }
}
