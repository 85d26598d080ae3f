package picaterm.tui.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import picaterm.record.Diagnostic;
import picaterm.text.Line;
import picaterm.text.Span;
import picaterm.tui.config.ThemeRole;
import picaterm.tui.screen.Area;
import picaterm.tui.screen.WrappedLine;

/** The window on the editor's text. It styles and wraps only the lines that it shows or passes. */
final class EditorView {
  /** One row of a wrapped line. */
  private record Row(int line, int index) {
    boolean isBefore(Row other) {
      return line < other.line || (line == other.line && index < other.index);
    }
  }

  private final EditorLines lines;
  private final EditorText text;
  private final Function<String, Line> styling;
  private Row top = new Row(0, 0);
  private int width = 80;
  private int height = 1;

  /** Vertical moves in a row aim at the column where they began, across shorter lines. */
  private int goalColumn;

  private TextPosition goalHoldsAt = new TextPosition(-1, 0);

  EditorView(EditorLines lines, EditorText text, Function<String, Line> styling) {
    this.lines = lines;
    this.text = text;
    this.styling = styling;
  }

  void draw(Area body) {
    width = body.width() - 2;
    height = Math.max(1, body.height());
    Row cursor = cursorRow();
    follow(cursor);
    int y = 0;
    int line = top.line;
    for (; line < lines.count() && y < height; line++) {
      WrappedLine wrapped = wrapped(line);
      Optional<ThemeRole> mark = mark(line);
      IntFunction<ThemeRole> roles = roles(line, mark);
      for (int index = line == top.line ? top.index : 0;
          index < wrapped.rows() && y < height;
          index++, y++) {
        wrapped.draw(body.row(y), index, ThemeRole.PLAIN, roles);
        if (mark.isPresent() && index == 0) {
          body.put(width, y, "«", mark.get(), ThemeRole.SELECTED);
        }
        if (cursor.equals(new Row(line, index))) {
          body.cursor(wrapped.columnOf(text.cursor().offset()), y);
        }
      }
    }
    body.scrollbar(top.line, line - top.line, lines.count());
  }

  /**
   * What lies on top of each character's style: the selection, a fault's mark, a blank too many.
   */
  private IntFunction<ThemeRole> roles(int line, Optional<ThemeRole> mark) {
    String content = lines.get(line);
    Optional<EditorText.Range> selection = text.selection();
    int numberEnd = (content.replace('\u00A0', ' ') + " ").indexOf(' ');
    return offset -> {
      TextPosition place = new TextPosition(line, offset);
      if (selection
          .filter(range -> !place.isBefore(range.from()) && place.isBefore(range.to()))
          .isPresent()) {
        return ThemeRole.SELECTED;
      }
      return offset < numberEnd
          ? mark.orElse(ThemeRole.PLAIN)
          : content.charAt(offset) == ' ' && isDoubled(content, offset)
              ? ThemeRole.WARNING
              : ThemeRole.PLAIN;
    };
  }

  private static boolean isDoubled(String content, int offset) {
    return content.startsWith("  ", offset) || content.startsWith("  ", offset - 1);
  }

  /** Blanks are syntax, so two in a row are shown as dots. */
  private static Line withBlanksShown(Line line) {
    String content = line.text();
    if (!content.contains("  ")) {
      return line;
    }
    List<Span> spans = new ArrayList<>();
    int start = 0;
    for (Span span : line.spans()) {
      char[] shown = span.text().toCharArray();
      for (int i = 0; i < shown.length; i++) {
        shown[i] = shown[i] == ' ' && isDoubled(content, start + i) ? '·' : shown[i];
      }
      spans.add(new Span(new String(shown), span.style()));
      start += shown.length;
    }
    return new Line(spans);
  }

  private Optional<ThemeRole> mark(int line) {
    return lines.faults().stream()
        .filter(fault -> fault.line() == line + 1)
        .map(Diagnostic::severity)
        .max(Comparator.naturalOrder())
        .map(ThemeRole::of);
  }

  /** Scrolls no further than it takes to show the cursor, and never past the end of the text. */
  private void follow(Row cursor) {
    Row lastTop = step(new Row(lines.count() - 1, Integer.MAX_VALUE), 1 - height);
    top = earlier(earlier(step(top, 0), lastTop), cursor);
    Row firstTop = step(cursor, 1 - height);
    top = top.isBefore(firstTop) ? firstTop : top;
  }

  void movePages(int pages) {
    top = step(top, pages * height);
    moveRows(pages * height);
  }

  void moveRows(int distance) {
    if (!text.cursor().equals(goalHoldsAt)) {
      goalColumn = wrapped(text.cursor().line()).columnOf(text.cursor().offset());
    }
    Row target = step(cursorRow(), distance);
    TextPosition place =
        new TextPosition(target.line, wrapped(target.line).offsetAt(target.index, goalColumn));
    text.moveTo(place, distance < 0);
    if (!cursorRow().equals(target)) {
      // An expansion is in the way. Leaving it in the direction of travel cannot get stuck.
      text.moveTo(place, distance > 0);
    }
    goalHoldsAt = text.cursor();
  }

  private Row cursorRow() {
    TextPosition cursor = text.cursor();
    return new Row(cursor.line(), wrapped(cursor.line()).rowOf(cursor.offset()));
  }

  /** The row so far above or below another, or the first or last there is. */
  private Row step(Row from, int distance) {
    int line = Math.min(from.line, lines.count() - 1);
    int index = Math.min(from.index, wrapped(line).rows() - 1) + distance;
    while (index < 0 && line > 0) {
      index += wrapped(--line).rows();
    }
    int rows = wrapped(line).rows();
    while (index >= rows && line < lines.count() - 1) {
      index -= rows;
      rows = wrapped(++line).rows();
    }
    return new Row(line, Math.max(0, Math.min(index, rows - 1)));
  }

  private static Row earlier(Row one, Row other) {
    return one.isBefore(other) ? one : other;
  }

  private WrappedLine wrapped(int line) {
    return new WrappedLine(withBlanksShown(styling.apply(lines.get(line))), width);
  }
}
