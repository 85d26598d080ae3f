package picaterm.exchange.io;

import java.util.regex.Pattern;
import picaterm.text.Message;

/**
 * A beginning that identifies a kind of file beyond doubt, such as {@code PK} and two control
 * characters for a ZIP archive.
 *
 * @param name what a message calls such a file
 */
public record Signature(Pattern pattern, Message name) {
  public Signature(String pattern, Message name) {
    this(Pattern.compile(pattern), name);
  }

  public boolean isIn(String head) {
    return pattern.matcher(head).find();
  }
}
