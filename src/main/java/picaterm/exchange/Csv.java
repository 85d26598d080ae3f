package picaterm.exchange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import picaterm.exchange.io.FormatWriter;
import picaterm.exchange.list.Column;
import picaterm.record.Copy;
import picaterm.record.Field;
import picaterm.record.Holding;
import picaterm.record.PicaRecord;
import picaterm.text.Unicode;

/** A table for spreadsheets, with a row per title or per copy. No cell can run as a formula. */
public final class Csv implements FormatWriter {
  /** Without it Excel takes the file for Windows-1252. */
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /**
   * Matches where a formula could begin. That includes after a semicolon, where a German
   * spreadsheet splits cells regardless of quotes.
   */
  private static final Pattern FORMULA = Pattern.compile("(^|;)(?=\\h*+[=+\\-@＝＋－＠])");

  private final Table table;
  private final List<Column> columns;
  private final CSVFormat format;

  Csv(Surroundings surroundings, Table table) {
    this.table = table;
    columns =
        Arrays.stream(table.columns().split(",", -1))
            .map(name -> new Column(name.strip(), surroundings))
            .toList();
    format = CSVFormat.EXCEL.builder().setDelimiter(table.delimiter()).get();
  }

  @Override
  public String opening() {
    return BYTE_ORDER_MARK + row(columns.stream().map(Column::name).toList());
  }

  @Override
  public String write(PicaRecord record) {
    StringBuilder rows = new StringBuilder();
    if (table.rowPerCopy()) {
      for (Holding holding : record.holdings()) {
        for (Copy copy : holding.copies()) {
          List<Field> fields = new ArrayList<>(record.titleFields());
          fields.addAll(holding.localFields());
          fields.addAll(copy.fields());
          rows.append(row(record, fields));
        }
      }
    }
    return rows.isEmpty() ? row(record, record.fields()) : rows.toString();
  }

  private String row(PicaRecord record, List<Field> fields) {
    return row(columns.stream().map(column -> column.cell(record, fields)).toList());
  }

  private String row(List<String> cells) {
    return format.format(cells.stream().map(Csv::asText).toArray()) + "\r\n";
  }

  /** A cell that no spreadsheet takes for a formula. */
  public static String asText(String cell) {
    return FORMULA.matcher(Unicode.printable(cell)).replaceAll("$1'");
  }
}
