package picaterm.exchange.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import picaterm.record.Diagnostic;

/**
 * A row as its file has it, with the cells stripped.
 *
 * @param sheet "" in a file without sheets
 * @param faults with this row's number
 */
record SheetRow(String sheet, int number, List<String> cells, List<Diagnostic> faults) {
  private static final Pattern MARGINS =
      Pattern.compile("\\A[\\s\\h\uFEFF]++|(?<![\\s\\h])[\\s\\h]++\\z");

  /** The rows of a file, one sheet after the other, without the empty ones. */
  interface Rows {
    Optional<SheetRow> next();

    /** The fingerprint that an export has noted for this record, or "". */
    default String stateOf(String idn) {
      return "";
    }
  }

  SheetRow {
    List<String> stripped = cells.stream().map(SheetRow::strip).toList();
    int end = stripped.size();
    while (end > 0 && stripped.get(end - 1).isEmpty()) {
      end--;
    }
    cells = stripped.subList(0, end);
  }

  /** Without the blanks around it, no-break spaces too. */
  static String strip(String text) {
    return MARGINS.matcher(text).replaceAll("");
  }

  long filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }
}
