package picaterm.workstation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picaterm.settings.SiteFiles;
import picaterm.settings.TextFile;
import picaterm.text.Message;
import picaterm.text.Refusal;

/**
 * The entry masks in {@code screens/masks/}: the lines that a new record starts with. Lines that
 * begin with # are comments, and {@code ++} marks where the cursor starts.
 */
record Masks(SiteFiles files) {
  static final String CURSOR = "++";

  private static final String FOLDER = "screens/masks";
  private static final String ENDING = ".mask";
  private static final String NAME = "[\\p{L}\\d][\\p{L}\\d_-]{0,39}";

  List<String> names() {
    return files.list(FOLDER, ENDING);
  }

  /** The mask's text, with its cursor mark. */
  String text(String name) {
    return find(name)
        .orElseThrow(
            () -> new Refusal("workstation.mask.unknown", name, String.join(", ", names())));
  }

  Optional<String> find(String name) {
    return Optional.of(name)
        .filter(each -> each.matches(NAME))
        .flatMap(each -> files.find(FOLDER + "/" + each + ENDING))
        .map(Masks::lines);
  }

  /** Stores a user's own mask, and says so. */
  Message save(String name, String text) {
    if (!name.matches(NAME) || name.matches("[nte12]|e?\\d+")) {
      throw new Refusal("workstation.mask.bad-name", name);
    }
    return Message.of(
        "workstation.mask.saved",
        Arguments.fold(name),
        files.write(FOLDER + "/" + Arguments.fold(name) + ENDING, text.strip() + "\n"));
  }

  private static String lines(TextFile file) {
    Stream<String> lines =
        file.text().lines().filter(line -> !line.isBlank() && !line.startsWith("#"));
    // Editors strip the blank after a bare number, and the cataloguer wants to type on at once.
    return lines
        .map(line -> line.matches("\\w+") ? line + " " : line)
        .collect(Collectors.joining("\n"));
  }
}
