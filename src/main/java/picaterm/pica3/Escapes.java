package picaterm.pica3;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.directory.FieldDefinition;
import picaterm.text.Unicode;

/**
 * How a line holds what it cannot hold as it is: {@code $$} is a dollar sign, and {@code ${U+0085}}
 * is a character that a screen would not show or would not give back.
 */
final class Escapes {
  static final String BLANK = named(' ');

  private static final Pattern NAMED = Pattern.compile("\\$\\{U\\+([0-9A-F]{4})}");

  private Escapes() {}

  /** A value for a PICA+ line, where every dollar sign is doubled. */
  static String strict(String value) {
    return unprintablesNamed(value.replace("$", "$$"));
  }

  /** A value for a PICA3 line, where a dollar sign is doubled only if it could be misread. */
  static String sparing(String value, String following, FieldDefinition field) {
    if (value.indexOf('$') < 0) {
      return unprintablesNamed(value);
    }
    String context = Unicode.printable(value) + following;
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < value.length(); i++) {
      text.append(value.charAt(i));
      if (value.charAt(i) == '$' && i + 1 < context.length()) {
        char next = context.charAt(i + 1);
        boolean named = i + 1 < value.length() && next != value.charAt(i + 1);
        if (named || next == '$' || next == '{' || field.readsAsCode(next)) {
          text.append('$');
        }
      }
    }
    return unprintablesNamed(text.toString());
  }

  /** The length of the escape that starts here, or 0. */
  static int lengthAt(String line, int at) {
    if (at >= line.length() || line.charAt(at) != '$') {
      return 0;
    }
    if (line.startsWith("$$", at)) {
      return 2;
    }
    return line.startsWith("${", at) && NAMED.matcher(line).region(at, line.length()).lookingAt()
        ? BLANK.length()
        : 0;
  }

  /** Whether {@code $} and a subfield code stand here. */
  static boolean isCodeAt(String line, int at, FieldDefinition field) {
    return at + 1 < line.length()
        && line.charAt(at) == '$'
        && field.readsAsCode(line.charAt(at + 1));
  }

  static String resolved(String text) {
    if (text.indexOf('$') < 0) {
      return text;
    }
    StringBuilder value = new StringBuilder();
    Matcher named = NAMED.matcher(text);
    for (int at = 0; at < text.length(); at += Math.max(1, lengthAt(text, at))) {
      value.append(
          named.region(at, text.length()).lookingAt()
              ? (char) Integer.parseInt(named.group(1), 16)
              : text.charAt(at));
    }
    return value.toString();
  }

  private static String unprintablesNamed(String value) {
    String printable = Unicode.printable(value);
    // A leading combining mark would merge with the control character or code before it.
    boolean leadingMark =
        !value.isEmpty() && Character.getType(value.charAt(0)) == Character.NON_SPACING_MARK;
    if (!leadingMark && printable.equals(value)) {
      return value;
    }
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c != printable.charAt(i) || (i == 0 && leadingMark)) {
        text.append(named(c));
      } else {
        text.append(c);
      }
    }
    return text.toString();
  }

  private static String named(char c) {
    return String.format(Locale.ROOT, "${U+%04X}", (int) c);
  }
}
