package picaterm.tui.screen;

import picaterm.terminal.Canvas;
import picaterm.terminal.Glyphs;
import picaterm.text.Line;
import picaterm.text.Span;
import picaterm.tui.config.Theme;
import picaterm.tui.config.ThemeRole;

/** A rectangle of the canvas to draw in, with its own origin. What does not fit is cut off. */
public record Area(Canvas canvas, Theme theme, int left, int top, int width, int height) {
  public Area part(int x, int y, int columns, int rows) {
    return new Area(
        canvas, theme, left + x, top + y, Math.min(columns, width - x), Math.min(rows, height - y));
  }

  public Area row(int y) {
    return part(0, y, width, 1);
  }

  public Area belowFirstRow() {
    return part(0, 1, width, height);
  }

  /** Writes text and returns the column after it. */
  public int put(int x, int y, String text, ThemeRole... roles) {
    if (x < 0 || y < 0 || y >= height || top + y < 0) {
      return x;
    }
    return canvas.put(left + x, top + y, text, theme.look(roles), left + width) - left;
  }

  /** Writes text into the first row, ending it with an ellipsis if it is too long. */
  public void putShortened(String text, ThemeRole... roles) {
    boolean fits = Glyphs.fit(text, 0, width) == text.length();
    put(0, 0, fits ? text : text.substring(0, Glyphs.fit(text, 0, width - 1)) + "…", roles);
  }

  /** Writes text into the first row, beginning it with an ellipsis if it is too long. */
  void putTail(String text, ThemeRole... roles) {
    int start = 0;
    int surplus = Glyphs.width(text) - width;
    for (int cut = 0;
        surplus > 0 && cut <= surplus && start < text.length();
        start = Glyphs.end(text, start)) {
      cut += Glyphs.widthAt(text, start);
    }
    put(0, 0, start == 0 ? text : "…" + text.substring(start), roles);
  }

  /**
   * Writes text against the right edge of the first row, and returns the column where it starts.
   */
  public int putRight(String text, ThemeRole... roles) {
    int x = Math.max(0, width - Glyphs.width(text));
    part(x, 0, width, 1).putShortened(text, roles);
    return x;
  }

  /** Writes a styled line into the first row, ending it with an ellipsis if it is too long. */
  public void putShortened(Line line) {
    int x = 0;
    for (Span span : line.spans()) {
      x = put(x, 0, span.text(), ThemeRole.of(span.style()));
    }
    if (Glyphs.width(line.text()) > width) {
      put(width - 1, 0, "…", ThemeRole.FAINT);
    }
  }

  public void fill(ThemeRole role) {
    for (int y = 0; y < height; y++) {
      put(0, y, " ".repeat(Math.max(0, width)), role);
    }
  }

  public void cursor(int x, int y) {
    if (y >= 0 && y < height && top + y >= 0 && width > 0) {
      canvas.cursor(left + Math.min(x, width - 1), top + y);
    }
  }

  /** Shows in the last column which part of a longer whole is in view. */
  public void scrollbar(int first, int shown, int total) {
    if (shown >= total || height <= 0) {
      return;
    }
    int length = Math.max(1, (int) ((long) height * shown / total));
    int start = (int) ((long) (height - length) * first / (total - shown));
    for (int y = 0; y < height; y++) {
      put(width - 1, y, y >= start && y < start + length ? "█" : "│", ThemeRole.SCROLLBAR);
    }
  }
}
