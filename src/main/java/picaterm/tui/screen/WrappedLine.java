package picaterm.tui.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.terminal.Glyphs;
import picaterm.text.Line;
import picaterm.text.Span;
import picaterm.text.Style;
import picaterm.tui.config.ThemeRole;

/**
 * A line broken into rows, at blanks where it can be. Later rows hang under the content of a field,
 * or under the last column of a table. Every character is in exactly one row.
 */
public final class WrappedLine {
  private static final Pattern FIELD_NUMBER = Pattern.compile("\\S+ ");
  private static final Pattern TABLE_COLUMNS = Pattern.compile(".*  (?=\\S)");

  private final Line line;
  private final String text;
  private final int indent;
  private final List<Integer> starts = new ArrayList<>(List.of(0));

  public WrappedLine(Line line, int width) {
    this.line = line;
    text = line.text();
    indent = indent(line, text.substring(0, Glyphs.fit(text, 0, width / 2)));
    int start = nextStart(0, width);
    while (start >= 0) {
      starts.add(start);
      start = nextStart(start, width - indent);
    }
  }

  private static int indent(Line line, String head) {
    boolean field = !line.spans().isEmpty() && line.spans().get(0).style() == Style.NUMBER;
    Matcher lead = (field ? FIELD_NUMBER : TABLE_COLUMNS).matcher(head);
    return lead.lookingAt() ? Glyphs.width(lead.group()) : 0;
  }

  /** Where the row after the one from {@code start} begins, or -1 if that is the last. */
  private int nextStart(int start, int room) {
    int end = Glyphs.fit(text, start, Math.max(2, room));
    if (end == text.length()) {
      return -1;
    }
    // A blank may hang over the edge. One in the first half is not worth the gap it would leave.
    for (int blank = end; blank > (start + end) / 2; blank--) {
      if (text.charAt(blank) == ' ') {
        return Glyphs.end(text, blank);
      }
    }
    return indent == 0 ? aroundPath(start, end, room) : end;
  }

  /** A path goes onto the next row whole if it fits there, and else breaks behind a slash. */
  private int aroundPath(int start, int end, int room) {
    int word = text.lastIndexOf(' ', end) + 1;
    int slash = text.lastIndexOf('/', end - 1);
    if (slash <= Math.max(word, start)) {
      return end;
    }
    int fitting = Glyphs.fit(text, word, room);
    boolean fitsWhole = fitting == text.length() || text.lastIndexOf(' ', fitting) > word;
    return word > start && fitsWhole ? word : Glyphs.end(text, slash);
  }

  public int rows() {
    return starts.size();
  }

  public int rowOf(int offset) {
    int row = rows() - 1;
    while (starts.get(row) > offset) {
      row--;
    }
    return row;
  }

  public int columnOf(int offset) {
    int row = rowOf(offset);
    return margin(row) + Glyphs.width(text.substring(starts.get(row), offset));
  }

  /** The offset in this row that is nearest to the column. */
  public int offsetAt(int row, int column) {
    int last = row == rows() - 1 ? text.length() : Glyphs.start(text, end(row));
    return Math.min(last, Glyphs.fit(text, starts.get(row), column - margin(row)));
  }

  /** Draws one row, each character with the further role that its offset is given. */
  public void draw(Area area, int row, ThemeRole ground, IntFunction<ThemeRole> marks) {
    int x = margin(row);
    int at = starts.get(row);
    int spanEnd = 0;
    for (Span span : line.spans()) {
      spanEnd += span.text().length();
      // A combining mark stays with its letter even where the style changes between them.
      while (at < Math.min(spanEnd, end(row))) {
        ThemeRole mark = marks.apply(at);
        int end = Glyphs.end(text, at);
        while (end < Math.min(spanEnd, end(row)) && marks.apply(end) == mark) {
          end = Glyphs.end(text, end);
        }
        x = area.put(x, 0, text.substring(at, end), ground, ThemeRole.of(span.style()), mark);
        at = end;
      }
    }
  }

  public void draw(Area area, int row, ThemeRole ground) {
    draw(area, row, ground, offset -> ThemeRole.PLAIN);
  }

  private int margin(int row) {
    return row == 0 ? 0 : indent;
  }

  private int end(int row) {
    return row == rows() - 1 ? text.length() : starts.get(row + 1);
  }
}
