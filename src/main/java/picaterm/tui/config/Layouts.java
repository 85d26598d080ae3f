package picaterm.tui.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picaterm.settings.SettingLines.Entry;
import picaterm.text.Message;
import picaterm.workstation.display.ContentCells;
import picaterm.workstation.display.ShortList;
import picaterm.workstation.view.Listing;

/**
 * The columns of each kind of list. A table such as {@code titles.letters} is a variant of {@code
 * titles}, for a list that mostly holds such records.
 */
public record Layouts(Map<String, List<Column>> tables) {
  static final Layouts EMPTY = new Layouts(Map.of());

  private record Variant(String name, Set<String> kinds) {}

  private static final List<Variant> VARIANTS =
      List.of(
          new Variant("authorities", Set.of(ContentCells.AUTHORITY)),
          new Variant("letters", Set.of(ContentCells.LETTER)),
          new Variant("archive", Set.of(ContentCells.LETTER, ContentCells.ARCHIVE)));

  /** So many rows, spread over the list, decide what it holds. */
  private static final int SAMPLE = 24;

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

  /**
   * These layouts, with each table of a file in place of the one of its name. A changed table also
   * takes the place of those of its variants that the file does not give.
   */
  Layouts with(List<Entry> entries) {
    Map<String, List<Column>> read = new HashMap<>();
    for (Entry entry : entries) {
      if (entry.section().isEmpty()) {
        throw entry.fault(Message.of("tui.no-section"));
      }
      read.computeIfAbsent(entry.section(), name -> new ArrayList<>()).add(column(entry));
    }
    Set<String> changed =
        read.keySet().stream()
            .filter(name -> !Objects.equals(read.get(name), tables.get(name)))
            .collect(Collectors.toSet());
    tables.forEach(
        (name, table) -> {
          if (!changed.contains(list(name))) {
            read.putIfAbsent(name, table);
          }
        });
    return new Layouts(Map.copyOf(read));
  }

  private Column column(Entry entry) {
    // The bundled table and its variants name every cell that their list has.
    List<String> cells =
        new TreeMap<>(tables)
            .entrySet().stream()
                .filter(table -> list(table.getKey()).equals(list(entry.section())))
                .flatMap(table -> table.getValue().stream())
                .map(Column::cell)
                .distinct()
                .toList();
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
    List<Column> table = tables.get(variant(listing).orElse(listing.layout()));
    return table != null
        ? table
        : listing.columns().stream()
            .map(cell -> new Column(cell, 1, true, false, false, 0, new BilingualText(cell, cell)))
            .toList();
  }

  /** The variant for what at least two thirds of the rows are. */
  private Optional<String> variant(Listing listing) {
    String[] kinds = new String[Math.min(SAMPLE, listing.size())];
    for (Variant variant : VARIANTS) {
      String table = listing.layout() + "." + variant.name();
      if (kinds.length > 0 && tables.containsKey(table) && mostly(variant, listing, kinds)) {
        return Optional.of(table);
      }
    }
    return Optional.empty();
  }

  /** Reads no more of the sample than it takes to tell, and keeps the kinds that it has read. */
  private static boolean mostly(Variant variant, Listing listing, String[] kinds) {
    int fitting = 0;
    for (int i = 0; fitting * 3 < kinds.length * 2; i++) {
      if ((i - fitting) * 3 > kinds.length) {
        return false;
      }
      if (kinds[i] == null) {
        int row = (int) ((long) i * listing.size() / kinds.length);
        kinds[i] =
            listing.rows() instanceof ShortList list
                ? list.kind(row)
                : listing.rows().apply(row).getOrDefault(ContentCells.KIND, "");
      }
      fitting += variant.kinds().contains(kinds[i]) ? 1 : 0;
    }
    return true;
  }

  /** The list that a table is for: {@code titles} of {@code titles.letters}. */
  private static String list(String table) {
    return table.split("\\.", 2)[0];
  }
}
