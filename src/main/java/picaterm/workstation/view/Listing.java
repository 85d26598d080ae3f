package picaterm.workstation.view;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Rows to choose from, made only when asked for, so that a million cost nothing.
 *
 * @param layout names the table of columns in the screen layout
 * @param columns the cells that line mode prints, in order
 * @param rows gives a row's cells by column name; rows count from 0
 * @param hasMorePages whether moving past either end should ask for the next or previous page
 */
public record Listing(
    String layout,
    String caption,
    List<String> columns,
    int size,
    int selected,
    IntFunction<Map<String, String>> rows,
    boolean hasMorePages)
    implements View {
  public Listing(
      String layout,
      String caption,
      List<String> columns,
      int size,
      int selected,
      IntFunction<Map<String, String>> rows) {
    this(layout, caption, columns, size, selected, rows, false);
  }
}
