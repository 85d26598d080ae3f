package picaterm.terminal;

import org.jline.utils.WCWidth;
import picaterm.text.Unicode;

/**
 * Text as a terminal sets it. A glyph is one character with the marks that combine with it, and is
 * one or two columns wide. Offsets are indexes into the string.
 */
public final class Glyphs {
  private static final char FIRST_MARK = 0x300;

  private Glyphs() {}

  /** Where the glyph that starts at {@code offset} ends. */
  public static int end(String text, int offset) {
    int end = offset + Character.charCount(text.codePointAt(offset));
    while (end < text.length()
        && text.charAt(end) >= FIRST_MARK
        && combines(text.codePointAt(end))) {
      end += Character.charCount(text.codePointAt(end));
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
    int width = narrow(text, 0, text.length());
    for (int at = width; at < text.length(); at = end(text, at)) {
      width += widthAt(text, at);
    }
    return width;
  }

  /** The offset behind the glyphs from {@code offset} on that fit into so many columns. */
  public static int fit(String text, int offset, int columns) {
    int at = narrow(text, offset, (int) Math.min(text.length(), (long) offset + columns));
    for (int room = columns - (at - offset); at < text.length(); at = end(text, at)) {
      room -= widthAt(text, at);
      if (room < 0) {
        break;
      }
    }
    return at;
  }

  /** Where the stretch ends in which each character is a glyph of one column, as in German. */
  private static int narrow(String text, int from, int limit) {
    for (int at = from; at <= limit && at < text.length(); at++) {
      if (text.charAt(at) >= FIRST_MARK) {
        return Math.max(from, at - 1);
      }
    }
    return Math.max(from, limit);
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
    if (c < FIRST_MARK) {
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
