package picaterm.directory;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import picaterm.settings.SiteFiles;
import picaterm.text.internal.Internal;

/**
 * The network whose title, local and copy fields are used, with its masks, search key names and
 * MARC mapping. What differs from the DNB's is data in {@code profiles/NAME}. Authority records are
 * the GND's under every profile.
 */
@Internal
public enum Profile {
  DNB,
  K10PLUS;

  /** The profile with this name, in any case. */
  public static Optional<Profile> named(String name) {
    return Arrays.stream(values()).filter(each -> each.name().equalsIgnoreCase(name)).findFirst();
  }

  /** The name of one of its files or folders, as {@link SiteFiles} takes it. */
  public String file(String name) {
    return "profiles/" + this + "/" + name;
  }

  /** The rows of one of its bundled tables; none if it has no such table. */
  public List<List<String>> rows(String table, int cells) {
    // The DNB's tables are the program's own, and looking for an absent resource costs time.
    return this == DNB
        ? List.of()
        : SiteFiles.PACKED
            .find(file(table))
            .map(found -> PackedTable.rowsOf(found.text(), cells))
            .orElse(List.of());
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
