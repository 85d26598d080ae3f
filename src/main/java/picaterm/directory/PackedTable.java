package picaterm.directory;

import java.util.List;
import picaterm.settings.SiteFiles;

/**
 * Reads the tab-separated tables that are bundled in the jar. Lines that begin with # are comments.
 */
public final class PackedTable {
  private PackedTable() {}

  /** The rows of a resource below {@code picaterm/}, each filled up to this many cells. */
  public static List<List<String>> rows(String name, int cells) {
    return rowsOf(SiteFiles.PACKED.find("picaterm/" + name).orElseThrow().text(), cells);
  }

  static List<List<String>> rowsOf(String text, int cells) {
    return text.lines()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(line -> List.of((line + "\t".repeat(cells)).split("\t", -1)).subList(0, cells))
        .toList();
  }
}
