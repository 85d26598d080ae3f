package picaterm.exchange.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picaterm.exchange.io.TableRow;
import picaterm.exchange.list.CsvText;
import picaterm.text.Language;
import picaterm.text.Unicode;

/**
 * Refused rows as one table, to be mended and loaded again. It has the columns of all their sheets,
 * and a last one with the faults, which reading passes over.
 */
public final class RejectedRows {
  static final String FAULT_HEADER = "picaterm-fault";
  static final String STATE_HEADER = "picaterm-state";

  private record Rejected(int sheet, int number, Map<Integer, String> cells, String fault) {}

  private final List<String> headers = new ArrayList<>();
  private final List<List<String>> sheets = new ArrayList<>();
  private final List<Rejected> rows = new ArrayList<>();

  public void add(TableRow row, String fault) {
    if (!sheets.contains(row.headers())) {
      sheets.add(row.headers());
    }
    Map<Integer, String> cells = new TreeMap<>();
    for (int i = 0; i < row.cells().size(); i++) {
      String header = i < row.headers().size() ? row.headers().get(i) : TableRow.letters(i);
      if (!header.equals(FAULT_HEADER) && !header.equals(STATE_HEADER)) {
        cells.put(columnFor(header, cells.keySet()), row.cells().get(i));
      }
    }
    if (!row.state().isEmpty()) {
      cells.put(columnFor(STATE_HEADER, cells.keySet()), row.state());
    }
    rows.add(new Rejected(sheets.indexOf(row.headers()), row.number(), cells, fault));
  }

  /** A sheet may have several columns with one header. */
  private int columnFor(String header, Set<Integer> taken) {
    for (int column = 0; column < headers.size(); column++) {
      if (headers.get(column).equals(header) && !taken.contains(column)) {
        return column;
      }
    }
    headers.add(header);
    return headers.size() - 1;
  }

  public boolean isEmpty() {
    return rows.isEmpty();
  }

  public void writeXlsx(OutputStream out, Language language) throws IOException {
    TextWorkbook workbook =
        new TextWorkbook(out, language.say("exchange.table.sheet-name"), allHeaders());
    for (Rejected row : sorted()) {
      workbook.add(cells(row).toList());
    }
    workbook.finish();
  }

  /** With semicolons, as a German spreadsheet expects. */
  public void writeCsv(OutputStream out) throws IOException {
    out.write((CsvText.BYTE_ORDER_MARK + CsvText.row(allHeaders().stream(), ';')).getBytes(UTF_8));
    for (Rejected row : sorted()) {
      out.write(CsvText.row(cells(row), ';').getBytes(UTF_8));
    }
  }

  private List<String> allHeaders() {
    return Stream.concat(headers.stream(), Stream.of(FAULT_HEADER)).toList();
  }

  private List<Rejected> sorted() {
    return rows.stream()
        .sorted(Comparator.comparingInt(Rejected::sheet).thenComparingInt(Rejected::number))
        .toList();
  }

  private Stream<String> cells(Rejected row) {
    return Stream.concat(
            IntStream.range(0, headers.size())
                .mapToObj(column -> row.cells().getOrDefault(column, "")),
            Stream.of(row.fault()))
        .map(Unicode::wellFormed);
  }
}
