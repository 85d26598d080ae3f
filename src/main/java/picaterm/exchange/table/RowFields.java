package picaterm.exchange.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import picaterm.directory.Directories;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.exchange.io.FieldParser;
import picaterm.exchange.io.TableRow;
import picaterm.exchange.io.TableRow.Cell;
import picaterm.exchange.io.TableRow.CellField;
import picaterm.record.Diagnostic;
import picaterm.record.Field;
import picaterm.record.Level;
import picaterm.record.Subfield;
import picaterm.record.internal.CopyFields;
import picaterm.record.internal.SystemFields;
import picaterm.record.internal.TitleFields;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.Severity;

/**
 * Makes a record's fields from the cells of a row. The columns for one field's subfields make that
 * field together: {@code 4030$p} and {@code 4030$n}, or {@code 3000} and {@code 3000$6}.
 */
final class RowFields {
  /** A field while its cells are gathered. */
  private record Gathered(int column, List<Subfield> subfields) {}

  /** A target in one directory. */
  private record Key(String target, Directory directory) {}

  /** The field and the codes that a target means. */
  record Meaning(FieldDefinition field, String codes) {}

  private final Directories directories;
  private final Map<Key, Optional<Meaning>> meanings = new HashMap<>();

  RowFields(Directories directories) {
    this.directories = directories;
  }

  Optional<Meaning> meaning(String name, Directory directory) {
    return meanings.computeIfAbsent(
        new Key(name, directory),
        key ->
            ColumnTarget.parse(name)
                .flatMap(
                    target ->
                        target.in(directory).map(field -> new Meaning(field, target.codes()))));
  }

  /**
   * Whether the cell is for the field with this tag. The IDN and the type have two numbers each.
   */
  boolean gives(Cell cell, String tag) {
    return meaning(cell.target(), directories.title())
        .or(
            () ->
                cell.target().length() == 3
                    ? meaning(cell.target(), directories.authority())
                    : Optional.empty())
        .filter(meaning -> meaning.field().tag().name().equals(tag))
        .isPresent();
  }

  Optional<String> typeIn(List<Cell> cells) {
    return cells.stream()
        .filter(cell -> gives(cell, SystemFields.TYPE))
        .map(cell -> cell.text().replaceAll("\\s+", " "))
        .findFirst();
  }

  /** A line for every row yields to a filled cell, unless its field can be repeated. */
  List<CellField> of(String type, List<Cell> cells, TableRow row, List<Diagnostic> faults) {
    Directory directory = directories.forType(type);
    Map<FieldDefinition, List<Gathered>> gathered = new LinkedHashMap<>();
    List<CellField> fields = new ArrayList<>();
    int typeColumn = row.noColumn();
    List<Cell> wholeFirst =
        cells.stream().sorted(Comparator.comparingInt(cell -> rank(cell, row, directory))).toList();
    for (Cell cell : wholeFirst) {
      try {
        if (gives(cell, SystemFields.TYPE)) {
          typeColumn = Math.min(typeColumn, cell.column());
          continue;
        }
        Meaning meaning =
            meaning(cell.target(), gives(cell, SystemFields.IDN) ? directories.title() : directory)
                .orElseThrow(
                    () ->
                        new Refusal(
                            "exchange.table.not-in-type", cell.target(), FieldParser.quote(type)));
        List<Gathered> same = gathered.computeIfAbsent(meaning.field(), any -> new ArrayList<>());
        if (cell.column() < row.noColumn()
            || same.isEmpty()
            || (meaning.field().repeatable()
                && !TitleFields.MAIN_ENTRIES.contains(meaning.field().tag())
                && !meaning.field().tag().name().equals(TitleFields.FORM_TERM))) {
          gather(
              new CellReading(directories, type, meaning.field()),
              meaning.codes(),
              cell,
              same,
              warning -> faults.add(row.fault(Severity.WARNING, cell.column(), warning)));
        }
      } catch (Refusal fault) {
        faults.add(row.fault(Severity.ERROR, cell.column(), fault.reason()));
      }
    }
    fields.add(new CellField(SystemFields.type(type), typeColumn));
    gathered.forEach(
        (definition, all) -> {
          for (Gathered each : all.stream().filter(any -> !any.subfields().isEmpty()).toList()) {
            Field field = new CellReading(directories, type, definition).with(each.subfields());
            List<Field> others = fields.stream().map(CellField::field).toList();
            fields.add(
                new CellField(
                    FieldPlaces.beside(others, field, directory).orElse(field), each.column()));
          }
        });
    if (fields.stream().anyMatch(each -> each.field().tag().level() == Level.COPY)
        && fields.stream().noneMatch(each -> each.field().is(CopyFields.HEAD))) {
      fields.add(new CellField(FieldPlaces.copyHead(type, 1), row.noColumn()));
    }
    fields.sort(Comparator.comparing(each -> each.field().tag()));
    return fields;
  }

  /** Whole fields come first, then subfields, then the lines for every row. */
  private int rank(Cell cell, TableRow row, Directory directory) {
    if (cell.column() == row.noColumn()) {
      return 2;
    }
    return meaning(cell.target(), directory).filter(each -> each.codes().isEmpty()).isPresent()
        ? 0
        : 1;
  }

  /** The second name in a cell goes with the second number in the next. */
  private static void gather(
      CellReading reading,
      String codes,
      Cell cell,
      List<Gathered> fields,
      Consumer<Message> warnings) {
    FieldDefinition definition = reading.field();
    if (codes.isEmpty()) {
      for (String value : reading.values(cell.text())) {
        if (!value.isEmpty()) {
          List<Subfield> subfields = new ArrayList<>(reading.whole(value, warnings).subfields());
          subfields.remove(new Subfield('x', definition.counter()));
          fields.add(new Gathered(cell.column(), subfields));
        }
      }
      return;
    }
    List<String> values =
        codes.length() > 1 ? CellReading.parted(cell.text()) : reading.values(cell.text());
    String order = inStoredOrder(codes, values.size(), definition);
    for (int i = 0; i < values.size(); i++) {
      char code = order.charAt(i % order.length());
      for (Subfield subfield : reading.subfields(code, values.get(i))) {
        int place = i / order.length();
        while (place >= fields.size()
            || !FieldPlaces.hasRoom(fields.get(place).subfields(), code, definition)) {
          if (place >= fields.size()) {
            fields.add(new Gathered(cell.column(), new ArrayList<>()));
          } else {
            place++;
          }
        }
        FieldPlaces.insert(fields.get(place).subfields(), subfield, definition);
      }
    }
  }

  /** {@code 028A$ad} is exported as "Ida; Amsel". A single value is of the first code. */
  private static String inStoredOrder(String codes, int values, FieldDefinition definition) {
    if (codes.length() == 1 || values == 1) {
      return codes.substring(0, 1);
    }
    if (values % codes.length() != 0) {
      throw new Refusal("exchange.table.unclear-subfields", values, codes);
    }
    List<Subfield> ordered = new ArrayList<>();
    codes
        .chars()
        .forEach(code -> FieldPlaces.insert(ordered, new Subfield((char) code, ""), definition));
    return ordered.stream().map(each -> String.valueOf(each.code())).collect(Collectors.joining());
  }
}
