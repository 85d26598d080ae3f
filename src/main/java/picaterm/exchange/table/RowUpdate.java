package picaterm.exchange.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picaterm.directory.Directories;
import picaterm.directory.Directory;
import picaterm.exchange.Surroundings;
import picaterm.exchange.io.TableRow;
import picaterm.exchange.io.TableRow.Cell;
import picaterm.exchange.io.TableRow.CellField;
import picaterm.exchange.list.Column;
import picaterm.exchange.list.CsvText;
import picaterm.exchange.list.TableLayout;
import picaterm.pica3.LinkTargets;
import picaterm.record.Copy;
import picaterm.record.Diagnostic;
import picaterm.record.Field;
import picaterm.record.Level;
import picaterm.record.PicaRecord;
import picaterm.record.internal.CopyFields;
import picaterm.record.internal.SystemFields;
import picaterm.text.Language;
import picaterm.text.Refusal;
import picaterm.text.Severity;
import picaterm.text.Unicode;

/**
 * Compares the rows of an edited export with their records. A cell that still reads as the export
 * wrote it changes nothing, however little it shows of its field.
 */
public final class RowUpdate {
  private final Surroundings around;
  private final RowFields rowFields;
  private final Map<String, Set<Cell>> applied = new HashMap<>();
  private final Map<String, Column> columns = new HashMap<>();

  public RowUpdate(Directories directories, LinkTargets targets) {
    around = new Surroundings(directories, targets, Language.GERMAN, 1, 0);
    rowFields = new RowFields(directories);
  }

  /**
   * Whether the record has changed since the row was exported. Without a workbook's note or a
   * column 0210, the sign of that is a cell which shows an earlier version.
   */
  public boolean isOutdated(TableRow row, PicaRecord record, Supplier<Stream<PicaRecord>> earlier) {
    if (!row.state().isEmpty()) {
      return !row.state().equals(RecordState.of(record, around));
    }
    List<Cell> changed =
        row.used().stream()
            .filter(
                cell ->
                    cell.column() < row.noColumn()
                        && !rowFields.gives(cell, SystemFields.IDN)
                        && !shows(cell, record))
            .toList();
    Predicate<Cell> isStamp =
        cell -> rowFields.gives(cell, SystemFields.CHANGED) && !cell.text().isEmpty();
    return row.used().stream().anyMatch(isStamp)
        ? changed.stream().anyMatch(isStamp)
        : earlier
            .get()
            .anyMatch(version -> changed.stream().anyMatch(cell -> shows(cell, version)));
  }

  /**
   * The fields that the user may edit, with the row's changes.
   *
   * @param exported the record before this import, which may have several rows for it
   * @param editable its present title level and the user's block
   */
  public List<CellField> apply(
      TableRow row, PicaRecord exported, PicaRecord editable, List<Diagnostic> faults) {
    List<CellField> fields = new ArrayList<>();
    editable.fields().forEach(field -> fields.add(new CellField(field, row.noColumn())));
    Optional<List<Field>> ofCopy =
        row.used().stream()
            .filter(cell -> rowFields.gives(cell, CopyFields.EPN))
            .findFirst()
            .flatMap(epn -> copyWithEpn(epn.text(), exported));
    for (Cell cell : row.used()) {
      if (isApplied(cell, exported)) {
        continue;
      }
      boolean untouched =
          ofCopy.map(copy -> shows(cell, exported, copy)).orElseGet(() -> shows(cell, exported));
      if (!untouched
          && !ColumnTarget.parse(cell.target()).orElseThrow().isSystemField(around.directories())) {
        try {
          change(cell, row, exported, () -> copyNumber(exported, editable, ofCopy), fields, faults);
        } catch (Refusal fault) {
          faults.add(row.fault(Severity.ERROR, cell.column(), fault.reason()));
        }
      }
    }
    return fields;
  }

  /** The fields of that copy's row. The zeros before an EPN do not count. */
  private static Optional<List<Field>> copyWithEpn(String epn, PicaRecord record) {
    String wanted = epn.replaceFirst("^0+", "");
    for (List<Field> copy : TableLayout.perCopy(record)) {
      Optional<String> own = new PicaRecord(copy).value(CopyFields.EPN, '0');
      if (own.isPresent() && own.get().replaceFirst("^0+", "").equalsIgnoreCase(wanted)) {
        return Optional.of(copy);
      }
    }
    return Optional.empty();
  }

  /** Notes that a row has been stored. The record's next row may repeat its cells. */
  public void noteApplied(TableRow row, PicaRecord exported) {
    if (TableLayout.perCopy(exported).size() > 1) {
      applied.computeIfAbsent(exported.idn().orElse(""), any -> new HashSet<>()).addAll(row.used());
    }
  }

  private boolean isApplied(Cell cell, PicaRecord exported) {
    return applied.getOrDefault(exported.idn().orElse(""), Set.of()).contains(cell)
        && rowFields
            .meaning(cell.target(), around.directories().forType(exported.type()))
            .filter(meaning -> meaning.field().tag().level() != Level.COPY)
            .isPresent();
  }

  /** The copy that 7800 names, the only one, or a first one. */
  private static int copyNumber(
      PicaRecord exported, PicaRecord editable, Optional<List<Field>> named) {
    List<List<Field>> all = TableLayout.perCopy(exported);
    if (all.isEmpty()) {
      return 1;
    }
    PicaRecord meant = new PicaRecord(named.orElse(all.get(0)));
    return editable.holdings().stream()
        .flatMap(holding -> holding.copies().stream())
        .filter(
            copy ->
                (named.isPresent() || all.size() == 1)
                    && copy.epn().equals(meant.value(CopyFields.EPN, '0')))
        .map(Copy::number)
        .findFirst()
        .orElseThrow(() -> new Refusal("exchange.table.which-copy"));
  }

  private void change(
      Cell cell,
      TableRow row,
      PicaRecord record,
      Supplier<Integer> copy,
      List<CellField> fields,
      List<Diagnostic> faults) {
    Directory directory = around.directories().forType(record.type());
    RowFields.Meaning meaning =
        rowFields
            .meaning(cell.target(), directory)
            .orElseThrow(
                () -> new Refusal("exchange.table.not-in-type", cell.target(), record.type()));
    String codes = meaning.codes();
    if (codes.length() > 1
        || (codes.isEmpty() && !ColumnTarget.parse(cell.target()).orElseThrow().isNumber())) {
      throw new Refusal("exchange.table.not-editable", meaning.field().number());
    }
    int number = meaning.field().tag().level() == Level.COPY ? copy.get() : 0;
    Function<Field, String> shown = field -> column(cell).cell(record, List.of(field));
    boolean byPath = !cell.target().startsWith(meaning.field().number());
    Predicate<Field> meant =
        field ->
            (number == 0 || field.tag().number() == number)
                && (directory.of(field).equals(Optional.of(meaning.field()))
                    || (meaning.field().opensCopy() && field.is(CopyFields.HEAD))
                    || (byPath && !shown.apply(field).isEmpty()));
    List<Field> old = fields.stream().map(CellField::field).filter(meant).toList();
    CellChange change =
        new CellChange(
            new CellReading(around.directories(), record.type(), meaning.field()),
            directory,
            shown,
            warning -> faults.add(row.fault(Severity.WARNING, cell.column(), warning)));
    String text = Unicode.nfc(cell.text());
    List<Field> typed =
        codes.isEmpty() ? change.whole(old, text) : change.subfield(old, codes.charAt(0), text);
    if (cell.column() == row.noColumn() && meaning.field().repeatable() && !old.isEmpty()) {
      // A line for every row is added to a field that can be repeated.
      typed =
          Stream.concat(
                  old.stream(),
                  change.whole(List.of(), text).stream()
                      .filter(field -> !FieldPlaces.says(old, field, directory)))
              .toList();
    }
    int place =
        old.isEmpty()
            ? fields.size()
            : fields.stream().map(CellField::field).toList().indexOf(old.get(0));
    fields.removeIf(each -> old.contains(each.field()));
    for (Field field : typed) {
      Field placed = field;
      if (number > 0) {
        placed =
            new Field(
                field.tag().number() == number ? field.tag() : field.tag().withNumber(number),
                field.subfields());
      } else if (!old.contains(field)) {
        List<Field> others =
            Stream.concat(
                    fields.stream().map(CellField::field), typed.stream().filter(old::contains))
                .toList();
        placed = FieldPlaces.beside(others, field, directory).orElse(field);
      }
      fields.add(place++, new CellField(placed, cell.column()));
    }
    if (number > 0
        && !typed.isEmpty()
        && fields.stream().noneMatch(each -> each.field().is(CopyFields.HEAD))) {
      fields.add(new CellField(FieldPlaces.copyHead(record.type(), number), cell.column()));
    }
  }

  /** Whether an export has this cell, with a row per title or per copy. */
  private boolean shows(Cell cell, PicaRecord record) {
    return shows(cell, record, record.fields())
        || TableLayout.perCopy(record).stream().anyMatch(copy -> shows(cell, record, copy));
  }

  /**
   * CSV shows control characters by their pictures, and a spreadsheet drops the zeros before a
   * number.
   */
  private boolean shows(Cell cell, PicaRecord record, List<Field> fields) {
    String shown = column(cell).cell(record, fields);
    String text = Unicode.nfc(cell.text());
    return Stream.of(
            shown,
            Unicode.printable(shown),
            CsvText.guarded(shown),
            shown.replaceFirst("^0+(?=\\d+$)", ""))
        .anyMatch(each -> SheetRow.strip(each).equals(text));
  }

  private Column column(Cell cell) {
    return columns.computeIfAbsent(cell.target(), name -> new Column(name, around));
  }
}
