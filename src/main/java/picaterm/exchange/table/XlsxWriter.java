package picaterm.exchange.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import picaterm.exchange.Surroundings;
import picaterm.exchange.Table;
import picaterm.exchange.io.FormatWriter;
import picaterm.exchange.list.TableLayout;
import picaterm.record.Idn;
import picaterm.record.PicaRecord;
import picaterm.text.Refusal;
import picaterm.text.Unicode;

/** A table as a workbook. A hidden sheet notes each record's {@link RecordState}. */
public final class XlsxWriter implements FormatWriter {
  static final String STATE_SHEET = "picaterm";

  private final Surroundings surroundings;
  private final TableLayout layout;
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final StringBuilder states = new StringBuilder();
  private final TextWorkbook workbook;

  public XlsxWriter(Surroundings surroundings, Table table) {
    this.surroundings = surroundings;
    layout = new TableLayout(surroundings, table);
    try {
      workbook =
          new TextWorkbook(
              bytes, surroundings.language().say("exchange.table.sheet-name"), layout.headers());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String write(PicaRecord record) {
    List<List<String>> rows = layout.rows(record);
    String idn = Idn.canonical(record.idn().orElse("?"));
    if (workbook.rows() + rows.size() > TextWorkbook.MOST_ROWS) {
      throw new Refusal("exchange.table.sheet-full", idn, TextWorkbook.MOST_ROWS);
    }
    if (rows.stream()
        .flatMap(List::stream)
        .anyMatch(cell -> cell.length() > TextWorkbook.LONGEST_CELL)) {
      throw new Refusal("exchange.table.cell-too-long", idn, TextWorkbook.LONGEST_CELL);
    }
    try {
      for (List<String> row : rows) {
        workbook.add(row);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    states
        .append(Unicode.printable(idn))
        .append('\t')
        .append(RecordState.of(record, surroundings))
        .append('\n');
    return "";
  }

  @Override
  public void writeWithheld(OutputStream out) throws IOException {
    workbook.beginHiddenSheet(STATE_SHEET);
    for (Iterator<String> lines = states.toString().lines().iterator(); lines.hasNext(); ) {
      workbook.add(List.of(lines.next().split("\t", 2)));
    }
    workbook.finish();
    bytes.writeTo(out);
  }
}
