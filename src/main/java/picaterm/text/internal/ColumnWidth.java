package picaterm.text.internal;

import org.jline.utils.WCWidth;

/** How wide a text is in a fixed-width font. */
public final class ColumnWidth {
  private ColumnWidth() {}

  /** A combining mark takes no column and a Chinese character two, so "a中" takes three. */
  public static int of(String text) {
    return text.codePoints().map(c -> Math.max(0, WCWidth.wcwidth(c))).sum();
  }
}
