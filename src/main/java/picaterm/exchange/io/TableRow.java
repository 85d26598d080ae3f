package picaterm.exchange.io;

import java.util.List;
import java.util.Set;
import picaterm.record.Diagnostic;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.text.Message;
import picaterm.text.Severity;

/**
 * A row of a spreadsheet. Columns count from 0, and the one after the last stands for the whole
 * row.
 *
 * @param sheet "" in a file without sheets
 * @param number as a spreadsheet counts it
 * @param cells one for each header at least, as they stood
 * @param used the cells that belong to a field, also the empty ones, and the lines for every row
 * @param fields what they make; only the IDN if the row is to change a record
 * @param state the fingerprint that the record had when the table was exported, or ""
 */
public record TableRow(
    String sheet,
    int number,
    List<String> headers,
    List<String> cells,
    List<Cell> used,
    List<CellField> fields,
    String state) {

  private static final Set<String> MARK_FAULTS =
      Set.of("validation.loose-mark", "validation.second-at", "validation.brace-first");

  /** A text with its target, such as {@code 4030$p}. */
  public record Cell(int column, String target, String text) {}

  /** A field and the first column that it was made from. */
  public record CellField(Field field, int column) {
    public CellField with(Field other) {
      return new CellField(other, column);
    }
  }

  /** A spreadsheet's name for a column: A to Z, then AA. */
  public static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  public int noColumn() {
    return headers.size();
  }

  public PicaRecord record() {
    return new PicaRecord(fields.stream().map(CellField::field).toList());
  }

  public TableRow with(List<CellField> made, String noted) {
    return new TableRow(sheet, number, headers, cells, used, made, noted);
  }

  /** A fault in a column. As everywhere, a diagnostic counts columns from 1. */
  public Diagnostic fault(Severity severity, int column, Message message) {
    return new Diagnostic(severity, number, column + 1, message);
  }

  /**
   * A fault with its whole place: "Fehler: a.xlsx, Blatt „Briefe“, Zeile 7, Spalte C (Datum): …".
   */
  public Message describe(String file, Diagnostic fault) {
    return fault
        .severity()
        .label(Message.of("exchange.table.place", place(file, sheet), number, withColumn(fault)));
  }

  /** The fault with a message that names the sheet, for where its place is given in numbers. */
  public Diagnostic withSheet(Diagnostic fault) {
    return sheet.isEmpty()
        ? fault
        : fault(
            fault.severity(),
            fault.column() - 1,
            Message.of("exchange.table.in-sheet", sheet, fault.message()));
  }

  /**
   * A fault of the rules as it counts in a table. Outside PICA3, {@code @} and a brace are ordinary
   * characters, so one that is no proper filing mark does not keep a row out.
   */
  public static Diagnostic weighed(Diagnostic fault) {
    boolean ofMark =
        fault.message().arguments().stream()
            .anyMatch(each -> each instanceof Message inner && MARK_FAULTS.contains(inner.key()));
    return ofMark ? Diagnostic.warning(fault.line(), fault.column(), fault.message()) : fault;
  }

  /** The file, and the sheet if it has any. */
  public static Message place(String file, String sheet) {
    return sheet.isEmpty()
        ? Message.verbatim(file)
        : Message.of("exchange.table.sheet", file, sheet);
  }

  private Message withColumn(Diagnostic fault) {
    int column = fault.column() - 1;
    return column < headers.size()
        ? Message.of(
            "exchange.table.in-column",
            letters(column),
            FieldParser.quote(headers.get(column)),
            fault.message())
        : Message.of("exchange.table.in-row", fault.message());
  }
}
