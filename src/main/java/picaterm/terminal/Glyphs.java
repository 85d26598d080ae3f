package picaterm.terminal;

import org.jline.utils.WCWidth;
import picaterm.text.Unicode;

/**
 * Text as a terminal sets it. A glyph is one character with the marks that combine with it, and is
 * one or two columns wide. Offsets are indexes into the string.
 */
public final class Glyphs {
  private Glyphs() {}

  /** Where the glyph that starts at {@code offset} ends. */
  public static int end(String text, int offset) {
    int end = text.offsetByCodePoints(offset, 1);
    while (end < text.length() && combines(text.codePointAt(end))) {
      end = text.offsetByCodePoints(end, 1);
    }
    return end;
  }

  /** Where the glyph that ends at {@code offset} starts. */
  public static int start(String text, int offset) {
    int start = text.offsetByCodePoints(offset, -1);
    while (start > 0 && combines(text.codePointAt(start))) {
      start = text.offsetByCodePoints(start, -1);
    }
    return start;
  }

  /** The columns of the glyph that starts at {@code offset}. */
  public static int widthAt(String text, int offset) {
    int c = text.codePointAt(offset);
    return c >= 0x1100 && WCWidth.wcwidth(c) == 2 ? 2 : 1;
  }

  public static int width(String text) {
    int width = 0;
    for (int at = 0; at < text.length(); at = end(text, at)) {
      width += widthAt(text, at);
    }
    return width;
  }

  /** The offset behind the glyphs from {@code offset} on that fit into so many columns. */
  public static int fit(String text, int offset, int columns) {
    int at = offset;
    for (int room = columns; at < text.length(); at = end(text, at)) {
      room -= widthAt(text, at);
      if (room < 0) {
        break;
      }
    }
    return at;
  }

  /** What to send for a glyph: composed, harmless, and as wide as {@link #widthAt} says. */
  static String shown(String glyph) {
    StringBuilder shown = new StringBuilder();
    if (combines(glyph.codePointAt(0))) {
      shown.append('◌');
    }
    Unicode.printable(Unicode.nfc(glyph))
        .codePoints()
        .filter(c -> !combines(c) || !changesWidth(c))
        .map(c -> Character.getType(c) == Character.SURROGATE ? 0xFFFD : c)
        .forEach(shown::appendCodePoint);
    return shown.toString();
  }

  /** Terminals disagree on what joiners and the emoji selector do to the width. */
  private static boolean changesWidth(int c) {
    return Character.getType(c) == Character.FORMAT || c == 0xFE0F;
  }

  private static boolean combines(int c) {
    if (c < 0x300) {
      return false;
    }
    int type = Character.getType(c);
    if (type == Character.FORMAT) {
      // Those that the screen replaces by a visible sign take a column.
      return !Unicode.printable(Character.toString(c)).equals("\uFFFD");
    }
    boolean hangulVowelOrFinal = c >= 0x1160 && c <= 0x11FF;
    return type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || hangulVowelOrFinal;
  }
}
