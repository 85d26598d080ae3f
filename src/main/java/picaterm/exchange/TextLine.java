package picaterm.exchange;

import java.util.Optional;
import picaterm.record.Diagnostic;

/**
 * A line of a file without its end.
 *
 * @param fault why the text is not what the file holds: an undecodable byte, or its length
 */
public record TextLine(int number, String text, Optional<Diagnostic> fault) {
  /** Word processors put a no-break space where a blank was typed. */
  static boolean isBlank(char c) {
    return c == ' ' || c == '\t' || c == '\u00A0';
  }

  boolean isBlank() {
    return skipBlanks(0, text.length()) == text.length();
  }

  int skipBlanks(int from, int to) {
    int at = from;
    while (at < to && isBlank(text.charAt(at))) {
      at++;
    }
    return at;
  }

  int column(int offset) {
    return text.codePointCount(0, offset) + 1;
  }
}
