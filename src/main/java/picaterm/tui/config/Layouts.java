package picaterm.tui.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.settings.SettingLines.Entry;
import picaterm.text.Message;
import picaterm.workstation.view.Listing;

/** The columns of each kind of list. */
public record Layouts(Map<String, List<Column>> tables) {
  static final Layouts EMPTY = new Layouts(Map.of());

  private static final Pattern COLUMN =
      Pattern.compile(
          "([1-9][0-9]{0,2})(\\*)?(?:\\s+(right|tail))?(?:\\s+from\\s+([0-9]{1,4}))?(\\s.*|)");

  /**
   * One column of a table.
   *
   * @param size a width in cells, or if {@code shared} a share of what the fixed columns leave
   * @param tail whether text that is too long loses its beginning rather than its end
   * @param from the narrowest window that shows the column
   */
  public record Column(
      String cell,
      int size,
      boolean shared,
      boolean right,
      boolean tail,
      int from,
      BilingualText heading) {}

  /** These layouts, with each table of a file in place of the one of its name. */
  Layouts with(List<Entry> entries) {
    Map<String, List<Column>> read = new HashMap<>();
    for (Entry entry : entries) {
      if (entry.section().isEmpty()) {
        throw entry.fault(Message.of("tui.no-section"));
      }
      read.computeIfAbsent(entry.section(), name -> new ArrayList<>()).add(column(entry));
    }
    tables.forEach(read::putIfAbsent);
    return new Layouts(Map.copyOf(read));
  }

  private Column column(Entry entry) {
    // The bundled table names every cell that its list has.
    List<String> cells =
        tables.getOrDefault(entry.section(), List.of()).stream().map(Column::cell).toList();
    if (!cells.isEmpty() && !cells.contains(entry.name())) {
      throw entry.fault(
          Message.of(
              "tui.unknown-name",
              Message.of("tui.column"),
              entry.name(),
              String.join(", ", cells)));
    }
    Matcher parts = COLUMN.matcher(entry.value());
    if (!parts.matches()) {
      throw entry.fault(Message.of("tui.bad-column", entry.value()));
    }
    return new Column(
        entry.name(),
        Integer.parseInt(parts.group(1)),
        parts.group(2) != null,
        "right".equals(parts.group(3)),
        "tail".equals(parts.group(3)),
        parts.group(4) == null ? 0 : Integer.parseInt(parts.group(4)),
        BilingualText.parse(parts.group(5), entry.name()));
  }

  /** The listing's table; without one, the listing's own columns in equal shares. */
  public List<Column> columns(Listing listing) {
    return tables.getOrDefault(
        listing.layout(),
        listing.columns().stream()
            .map(cell -> new Column(cell, 1, true, false, false, 0, new BilingualText(cell, cell)))
            .toList());
  }
}
