package picaterm.exchange;

import java.util.Optional;
import picaterm.record.Diagnostic;
import picaterm.text.internal.Internal;

/**
 * A line of a file without its end.
 *
 * @param fault why the text is not what the file holds: an undecodable byte, or its length
 */
public record TextLine(int number, String text, Optional<Diagnostic> fault) {
  /** Word processors put a no-break space where a blank was typed. */
  @Internal
  public static boolean isBlank(char c) {
    return c == ' ' || c == '\t' || c == '\u00A0';
  }

  @Internal
  public boolean isBlank() {
    return skipBlanks(0, text.length()) == text.length();
  }

  @Internal
  public int skipBlanks(int from, int to) {
    int at = from;
    while (at < to && isBlank(text.charAt(at))) {
      at++;
    }
    return at;
  }

  @Internal
  public int column(int offset) {
    return text.codePointCount(0, offset) + 1;
  }
}
