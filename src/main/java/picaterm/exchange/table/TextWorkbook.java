package picaterm.exchange.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a workbook row by row. Every cell is text, and stays text when it is edited. */
final class TextWorkbook {
  static final int MOST_ROWS = 1_048_576;
  static final int LONGEST_CELL = 32_767;

  private static final String TEXT_FORMAT = "@";
  private static final int WIDTH = 28;
  private static final int ROWS_HELD = 500;

  /** What XML forbids or changes, and text that would be read as the escape for that. */
  private static final Pattern TO_ESCAPE =
      Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");

  private final Workbook workbook;
  private Worksheet sheet;
  private int rows;

  TextWorkbook(OutputStream out, String sheetName, List<String> headers) throws IOException {
    workbook = new Workbook(out, "picaterm", null);
    sheet = workbook.newWorksheet(sheetName);
    sheet.freezePane(0, 1);
    for (int column = 0; column < headers.size(); column++) {
      sheet.width(column, WIDTH);
      sheet.style(column).format(TEXT_FORMAT).set();
    }
    add(headers);
  }

  int rows() {
    return rows;
  }

  void add(List<String> cells) throws IOException {
    for (int column = 0; column < cells.size(); column++) {
      if (!cells.get(column).isEmpty()) {
        sheet.inlineString(
            rows,
            column,
            TO_ESCAPE
                .matcher(cells.get(column))
                .replaceAll(each -> "_x%04X_".formatted((int) each.group().charAt(0))));
      }
    }
    if (!cells.isEmpty()) {
      sheet.range(rows, 0, rows, cells.size() - 1).style().format(TEXT_FORMAT).set();
    }
    if (++rows % ROWS_HELD == 0) {
      sheet.flush();
    }
  }

  /** Ends the sheet; further rows go to a hidden one. */
  void beginHiddenSheet(String name) throws IOException {
    sheet.finish();
    sheet = workbook.newWorksheet(name);
    sheet.setVisibilityState(VisibilityState.HIDDEN);
    rows = 0;
  }

  void finish() throws IOException {
    workbook.finish();
  }
}
