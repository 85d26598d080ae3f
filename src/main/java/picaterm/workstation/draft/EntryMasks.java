package picaterm.workstation.draft;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picaterm.directory.Profile;
import picaterm.settings.SiteFiles;
import picaterm.settings.TextFile;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.CommandWord;

/**
 * The entry masks in {@code screens/masks/}: the lines that a new record starts with. Lines that
 * begin with # are comments, and {@code ++} marks where the cursor starts. A backslash between two
 * plus signs makes them text. Under another profile than the DNB's, the masks are those in its own
 * folder {@code masks}, and the usual ones for authority records.
 */
public record EntryMasks(SiteFiles files, Supplier<Profile> profile) {
  /** Stands for the mark once a file is read: a character that no typed text has. */
  public static final String CURSOR = "\uFDD0";

  private static final String FOLDER = "screens/masks";
  private static final String ENDING = ".mask";
  private static final String NAME = "[\\p{L}\\d][\\p{L}\\d_-]{0,39}";
  private static final Pattern PLUSES_OF_A_WORD = Pattern.compile("(?<=\\p{L}\\+{0,9})\\+(?=\\+)");

  public EntryMasks(SiteFiles files) {
    this(files, () -> Profile.DNB);
  }

  /** The masks for whichever catalogue the user is in. */
  public EntryMasks(SiteFiles files, CatalogAccess access) {
    this(files, () -> access.catalog().directories().profile());
  }

  public List<String> names() {
    if (folder().equals(FOLDER)) {
      return files.list(FOLDER, ENDING);
    }
    return Stream.concat(
            files.list(folder(), ENDING).stream(),
            files.list(FOLDER, ENDING).stream().filter(name -> named(name).isPresent()))
        .distinct()
        .sorted()
        .toList();
  }

  private String folder() {
    return profile.get() == Profile.DNB ? FOLDER : profile.get().file("masks");
  }

  private Optional<TextFile> named(String name) {
    return files
        .find(folder() + "/" + name + ENDING)
        .or(
            () ->
                files
                    .find(FOLDER + "/" + name + ENDING)
                    .filter(usual -> lines(usual).startsWith("005 ")));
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
    return named(name)
        .or(
            () ->
                names().stream()
                    .filter(each -> CommandWord.fold(each).equals(name))
                    .findFirst()
                    .flatMap(this::named));
  }

  /** Stores a user's own mask, and says so. One that it replaces is kept beside it. */
  public Message save(String name, String text) {
    if (!name.matches(NAME) || name.matches("[nte12]|e?\\d+")) {
      throw new Refusal("workstation.mask.bad-name", name);
    }
    String own = CommandWord.fold(name);
    String path = folder() + "/" + own + ENDING;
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
