package picaterm.exchange;

import java.util.List;
import java.util.stream.Collectors;
import picaterm.exchange.io.FormatWriter;
import picaterm.exchange.list.CsvText;
import picaterm.exchange.list.TableLayout;
import picaterm.record.PicaRecord;
import picaterm.text.Unicode;

/** A table for spreadsheets, with a row per title or per copy. No cell can run as a formula. */
public final class Csv implements FormatWriter {
  private final TableLayout layout;
  private final char delimiter;

  Csv(Surroundings surroundings, Table table) {
    layout = new TableLayout(surroundings, table);
    delimiter = table.delimiter();
  }

  @Override
  public String opening() {
    return CsvText.BYTE_ORDER_MARK + row(layout.headers());
  }

  @Override
  public String write(PicaRecord record) {
    return layout.rows(record).stream().map(this::row).collect(Collectors.joining());
  }

  private String row(List<String> cells) {
    return CsvText.row(cells.stream().map(Unicode::printable), delimiter);
  }

  /** A cell that no spreadsheet takes for a formula. */
  public static String asText(String cell) {
    return CsvText.guarded(Unicode.printable(cell));
  }
}
