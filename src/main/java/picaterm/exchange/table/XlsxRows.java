package picaterm.exchange.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import picaterm.exchange.TextInput;
import picaterm.exchange.io.TableRow;
import picaterm.record.Diagnostic;
import picaterm.text.Message;
import picaterm.text.Refusal;

/** The rows of a workbook's visible sheets. Of a formula, the result that was saved counts. */
final class XlsxRows implements SheetRow.Rows {
  /** How a workbook writes a character that XML forbids. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final String name;
  private final ReadableWorkbook workbook;
  private final Deque<Sheet> sheets = new ArrayDeque<>();
  private final Map<String, String> states = new HashMap<>();
  private Iterator<Row> rows = Collections.emptyIterator();
  private String sheet = "";
  private int number;

  XlsxRows(TextInput input, Consumer<Message> remarks) {
    name = input.name();
    try {
      workbook =
          new ReadableWorkbook(
              new ByteArrayInputStream(WorkbookLimits.checked(input)),
              new ReadingOptions(true, true));
      for (Sheet each : workbook.getSheets().toList()) {
        if (each.getVisibility() == SheetVisibility.VISIBLE) {
          sheets.add(each);
        } else if (each.getName().equals(XlsxWriter.STATE_SHEET)) {
          each.openStream()
              .filter(row -> row.getCellCount() > 1)
              .forEach(row -> states.put(row.getCellText(0), row.getCellText(1)));
        } else {
          remarks.accept(Message.of("exchange.table.hidden-sheet", each.getName()));
        }
      }
    } catch (IOException | RuntimeException e) {
      throw damaged(e);
    }
  }

  @Override
  public String stateOf(String idn) {
    return states.getOrDefault(idn, "");
  }

  @Override
  public Optional<SheetRow> next() {
    try {
      while (true) {
        if (rows.hasNext()) {
          SheetRow row = read(rows.next());
          if (row.filled() > 0 || !row.faults().isEmpty()) {
            return Optional.of(row);
          }
        } else if (sheets.isEmpty()) {
          return Optional.empty();
        } else {
          sheet = Objects.requireNonNullElse(sheets.element().getName(), "?");
          number = 0;
          rows = sheets.remove().openStream().iterator();
        }
      }
    } catch (IOException | RuntimeException e) {
      throw damaged(e);
    }
  }

  /** The library answers damage with any kind of exception. */
  private Refusal damaged(Exception cause) {
    if (cause instanceof Refusal refusal) {
      return refusal;
    }
    return new Refusal(
        sheet.isEmpty()
            ? Message.of("exchange.table.damaged", name)
            : Message.of("exchange.table.damaged-sheet", TableRow.place(name, sheet), number),
        cause);
  }

  private SheetRow read(Row row) {
    number = Math.max(number + 1, row.getRowNum());
    List<String> cells = new ArrayList<>();
    List<Diagnostic> faults = new ArrayList<>();
    for (Cell cell : row) {
      String text = cell == null ? "" : text(cell);
      cells.add(text);
      if (cell != null && cell.getType() == CellType.FORMULA && cell.getRawValue() == null) {
        faults.add(
            Diagnostic.warning(number, cells.size(), Message.of("exchange.table.no-result")));
      }
    }
    return new SheetRow(sheet, number, cells, faults);
  }

  private String text(Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal figure) {
      return NumberCell.text(
          figure,
          Objects.requireNonNullElse(cell.getDataFormatId(), 0),
          Objects.requireNonNullElse(cell.getDataFormatString(), ""),
          workbook.isDate1904());
    }
    String text = Objects.toString(value, Objects.toString(cell.getRawValue(), ""));
    return !text.contains("_x")
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                escape ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(escape.group(1), 16))));
  }
}
