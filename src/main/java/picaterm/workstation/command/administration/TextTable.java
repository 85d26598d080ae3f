package picaterm.workstation.command.administration;

import java.util.ArrayList;
import java.util.List;
import picaterm.text.Line;
import picaterm.text.Style;

/** Rows of short cells, with each column as wide as its widest cell. */
final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();
  private final int[] widths;

  /** The headings are separated by bars: {@code Name|Rolle}. */
  TextTable(String headings) {
    List<String> cells = List.of(headings.split("\\|", -1));
    widths = new int[cells.size()];
    add(cells);
  }

  void add(List<String> cells) {
    rows.add(cells);
    for (int i = 0; i < widths.length; i++) {
      widths[i] = Math.max(widths[i], cells.get(i).length());
    }
  }

  Line heading() {
    return Line.of(text(rows.get(0)), Style.HEADING);
  }

  /** Counts from 0, below the heading. */
  Line row(int row) {
    return Line.plain(text(rows.get(row + 1)));
  }

  private String text(List<String> cells) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < widths.length; i++) {
      text.append(cells.get(i)).append(" ".repeat(widths[i] - cells.get(i).length() + 2));
    }
    return text.toString().stripTrailing();
  }
}
