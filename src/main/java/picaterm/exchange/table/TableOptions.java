package picaterm.exchange.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.directory.Directories;
import picaterm.text.Refusal;

/**
 * What the user has said about a table.
 *
 * @param map for each header its target, or {@link #UNUSED}
 * @param lines PICA3 lines for every row
 * @param update whether the rows change records, and need not make whole ones
 */
public record TableOptions(Map<String, String> map, List<String> lines, boolean update) {
  public static final TableOptions NONE = new TableOptions(Map.of(), List.of(), false);

  static final String UNUSED = "-";

  /** A header may hold commas and equals signs, since a target holds neither. */
  private static final Pattern ENTRY =
      Pattern.compile("\\G\\s*(.+?)\\s*=\\s*([^=,;\\s]+)\\s*(?:[,;]|$)");

  /**
   * Refuses what is not understood.
   *
   * @param maps each like {@code Haupttitel=4000,Ort=4030$p}; of several lines, those with # are
   *     comments
   */
  public static TableOptions parse(
      List<String> maps, List<String> lines, boolean update, Directories directories) {
    Map<String, String> map = new LinkedHashMap<>();
    maps.stream()
        .flatMap(text -> text.lines().filter(line -> !line.isBlank() && !line.matches("#(?!=).*")))
        .forEach(line -> addEntries(line.strip(), map, directories));
    List<String> stripped = lines.stream().flatMap(String::lines).map(String::strip).toList();
    for (String line : stripped) {
      if (!line.matches("(?s)\\d{3,4} +\\S.*")
          || ColumnTarget.known(line.split(" ", 2)[0], directories)
              .filter(target -> !target.isSystemField(directories))
              .isEmpty()) {
        throw new Refusal("exchange.table.bad-set", line);
      }
    }
    return new TableOptions(map, stripped, update);
  }

  /** A target is a field, or a word that means one as a header: {@code 1500} or {@code Sprache}. */
  private static String target(String header, String typed, Directories directories) {
    return typed.equals(UNUSED) || ColumnTarget.known(typed, directories).isPresent()
        ? typed
        : new HeaderNames(directories, NONE)
            .named(typed)
            .orElseThrow(() -> new Refusal("exchange.table.bad-target", header, typed));
  }

  private static void addEntries(String line, Map<String, String> map, Directories directories) {
    Matcher entry = ENTRY.matcher(line);
    int end = 0;
    while (entry.find()) {
      map.put(entry.group(1), target(entry.group(1), entry.group(2), directories));
      end = entry.end();
    }
    if (end < line.length()) {
      throw new Refusal("exchange.table.bad-map", line.substring(end).strip());
    }
  }
}
