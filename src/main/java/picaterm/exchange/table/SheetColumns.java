package picaterm.exchange.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picaterm.directory.Directories;
import picaterm.exchange.io.FieldParser;
import picaterm.exchange.io.TableRow;
import picaterm.record.internal.SystemFields;

/** A sheet's header, and which field each column goes to. */
final class SheetColumns {
  private static final int MOST_NAMED = 40;

  private final SheetRow header;
  private final TableOptions options;
  private final Directories directories;
  private final List<String> headers = new ArrayList<>();
  private final Map<Integer, String> targets = new TreeMap<>();
  private final Map<Integer, String> unused = new TreeMap<>();

  /**
   * A column without a header is called by its letter. A field that the map names takes no other
   * column.
   */
  SheetColumns(SheetRow header, HeaderNames names, TableOptions options, Directories directories) {
    this.header = header;
    this.options = options;
    this.directories = directories;
    boolean authorities =
        Stream.of(header.cells(), options.map().values(), options.lines())
            .flatMap(each -> each.stream())
            .anyMatch(text -> text.matches("(?s)005( .*)?|5"));
    for (int column = 0; column < header.cells().size(); column++) {
      String name = header.cell(column).isEmpty() ? TableRow.letters(column) : header.cell(column);
      headers.add(name);
      Optional<String> target =
          names
              .mapped(name)
              .or(
                  () ->
                      names
                          .meant(name, authorities)
                          .filter(each -> !options.map().containsValue(each)));
      if (target.isPresent() && !target.get().equals(TableOptions.UNUSED)) {
        targets.put(column, target.get());
      } else if (target.isEmpty()
          && !header.cell(column).isEmpty()
          && !name.equals(RejectedRows.FAULT_HEADER)
          && !name.equals(RejectedRows.STATE_HEADER)) {
        unused.put(column, name);
      }
      if (!options.update()
          && target
              .flatMap(ColumnTarget::parse)
              .filter(each -> each.isSystemField(directories) && !is(each, SystemFields.IDN))
              .isPresent()) {
        targets.remove(column);
        unused.put(column, name);
      }
    }
  }

  int used() {
    return targets.size();
  }

  /** Whether a column or a line for every row gives the field with this tag. */
  boolean gives(String tag) {
    return Stream.concat(
            targets.values().stream(), options.lines().stream().map(line -> line.split(" ", 2)[0]))
        .flatMap(name -> ColumnTarget.parse(name).stream())
        .anyMatch(target -> is(target, tag));
  }

  private boolean is(ColumnTarget target, String tag) {
    return target.anywhere(directories).filter(field -> field.tag().name().equals(tag)).isPresent();
  }

  /** Lists for print repeat their header on each page. */
  boolean isHeader(SheetRow row) {
    return row.cells().equals(header.cells());
  }

  /** The row with its cells' targets. A filled column that has no header is noted as unused. */
  TableRow assign(SheetRow row) {
    List<TableRow.Cell> used = new ArrayList<>();
    targets.forEach(
        (column, target) -> used.add(new TableRow.Cell(column, target, row.cell(column))));
    for (String line : options.lines()) {
      String[] parts = line.split(" +", 2);
      used.add(new TableRow.Cell(headers.size(), parts[0], parts[1]));
    }
    List<String> cells =
        IntStream.range(0, Math.max(headers.size(), row.cells().size()))
            .mapToObj(row::cell)
            .toList();
    for (int column = 0; column < cells.size(); column++) {
      if (header.cell(column).isEmpty()
          && !cells.get(column).isEmpty()
          && !targets.containsKey(column)) {
        unused.putIfAbsent(column, TableRow.letters(column));
      }
    }
    int noted = headers.indexOf(RejectedRows.STATE_HEADER);
    return new TableRow(
        row.sheet(),
        row.number(),
        headers,
        cells,
        used,
        List.of(),
        noted < 0 ? "" : row.cell(noted));
  }

  /** The headers of the map that this sheet lacks. */
  List<String> missing() {
    List<String> keys = headers.stream().map(HeaderNames::key).toList();
    return options.map().keySet().stream()
        .filter(name -> !keys.contains(HeaderNames.key(name)))
        .toList();
  }

  String names() {
    return list(headers.stream());
  }

  Optional<String> unusedNames() {
    return Optional.of(list(unused.values().stream())).filter(names -> !names.isEmpty());
  }

  /** A map to fill in, with a target where a header holds a known one: {@code Brieftitel=4000}. */
  String proposal(HeaderNames names) {
    return headers.stream()
        .limit(MOST_NAMED)
        .map(name -> shortened(name) + "=" + names.resembling(name).orElse(TableOptions.UNUSED))
        .collect(Collectors.joining(","));
  }

  private static String list(Stream<String> names) {
    List<String> all = names.map(SheetColumns::shortened).toList();
    return String.join(", ", all.subList(0, Math.min(all.size(), MOST_NAMED)))
        + (all.size() > MOST_NAMED ? ", …" : "");
  }

  private static String shortened(String name) {
    return name.length() > 60 ? FieldParser.quote(name) : name.replace('\n', ' ');
  }
}
