package picaterm.exchange.table;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picaterm.directory.Directories;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.directory.PackedTable;
import picaterm.text.Language;
import picaterm.text.Unicode;

/**
 * Tells which field a header means: by the user's map, as a column of an export, or by its name.
 */
final class HeaderNames {
  /** The header stands among so many rows at the top, not counting empty ones. */
  static final int TOP_ROWS = 30;

  private static final Pattern NO_LETTER = Pattern.compile("[^\\p{L}\\d]+");

  private final Directories directories;
  private final Map<String, String> mapped = new HashMap<>();
  private final Map<String, String> named = new HashMap<>();
  private final Map<String, String> usual;

  HeaderNames(Directories directories, TableOptions options) {
    this.directories = directories;
    options.map().forEach((header, target) -> mapped.put(key(header), target));
    for (List<String> row : PackedTable.rows("exchange/table/headers.tsv", 2)) {
      Arrays.stream(row.get(1).split("\\|", -1)).forEach(name -> named.put(key(name), row.get(0)));
    }
    usual = Map.copyOf(named);
    for (Directory directory :
        List.of(directories.title(), directories.archive(), directories.authority())) {
      for (FieldDefinition field : directory.fields()) {
        for (Language language : Language.values()) {
          named.putIfAbsent(key(field.label(language)), field.number());
        }
      }
    }
  }

  /**
   * What is compared of a header: {@code Verfasser (GND)} and {@code verfasser_gnd} are the same.
   */
  static String key(String header) {
    String letters = NO_LETTER.matcher(Unicode.nfc(header)).replaceAll("");
    return letters.isEmpty() ? header.strip() : letters.toUpperCase(Locale.ROOT);
  }

  Optional<String> mapped(String header) {
    return Optional.ofNullable(mapped.get(key(header)));
  }

  /**
   * The target that a header names by itself. A spreadsheet turns the header 0500 into 500, which
   * is a field only in a table of authority records.
   */
  Optional<String> meant(String header, boolean authorities) {
    String path =
        header.length() < 4
            ? header
            : header.substring(0, 4).toUpperCase(Locale.ROOT) + header.substring(4);
    return Stream.of(authorities ? path : "0" + path, path, "00" + path)
        .filter(each -> ColumnTarget.known(each, directories).isPresent())
        .findFirst()
        .or(() -> named(header));
  }

  /** The target of a usual header or of a field's name. */
  Optional<String> named(String header) {
    return Optional.ofNullable(named.get(key(header)));
  }

  /** The target of the longest usual header within this one, to be proposed and never assumed. */
  Optional<String> resembling(String header) {
    return usual.keySet().stream()
        .filter(key(header)::contains)
        .max(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
        .map(usual::get);
  }

  /** How many cells are headers. A year among other data is none, although 2010 is a field. */
  int score(List<String> cells) {
    List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    List<String> known =
        filled.stream()
            .filter(cell -> mapped(cell).or(() -> meant(cell, false)).isPresent())
            .toList();
    boolean onlyYears = known.stream().allMatch(cell -> cell.matches("[12]\\d{3}|\\d{1,3}"));
    return onlyYears && 2 * known.size() <= filled.size() ? 0 : known.size();
  }

  /** The first of the rows with the most headers; if none has any, the first of the fullest. */
  SheetRow headerAmong(List<SheetRow> rows) {
    SheetRow best = Collections.max(rows, Comparator.comparingInt(row -> score(row.cells())));
    return score(best.cells()) > 0
        ? best
        : Collections.max(rows, Comparator.comparingLong(SheetRow::filled));
  }
}
