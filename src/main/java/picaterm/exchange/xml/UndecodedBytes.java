package picaterm.exchange.xml;

import picaterm.exchange.io.Decoder;

/**
 * Gets undecodable bytes past the XML parser, so that each spoils only its record. They travel as
 * the last 256 private code points.
 */
final class UndecodedBytes {
  private static final int STAND_INS = 0x10FF00;

  private boolean any;

  /** For a text that does not begin in the middle of a surrogate pair. */
  String hidden(String text) {
    int at = 0;
    while (at < text.length() && !Character.isLowSurrogate(text.charAt(at))) {
      at++;
    }
    if (at == text.length()) {
      return text;
    }
    StringBuilder hidden = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      int value = Decoder.undecodedByte(c);
      any |= value >= 0;
      hidden.appendCodePoint(value < 0 ? c : STAND_INS + value);
    }
    return hidden.toString();
  }

  String restored(String text) {
    if (!any) {
      return text;
    }
    StringBuilder restored = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> restored.appendCodePoint(c < STAND_INS ? c : Decoder.UNDECODED + c - STAND_INS));
    return restored.toString();
  }
}
