package picaterm.marc.mapping;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** MARC encloses words that do not file in two control characters, where PICA has @ and a brace. */
public final class NonFiling {
  public static final String BEGIN = "\u0098";
  public static final String END = "\u009C";

  private static final Pattern SKIPPED = Pattern.compile("(?<= )\\{([^ {}]+)(?= |$)");

  private NonFiling() {}

  public static String wrap(String words) {
    return words.isEmpty() ? "" : BEGIN + words + END;
  }

  public static String marked(String text) {
    int at = text.indexOf('@');
    String filed = text;
    if (at >= 0 && beginsWord(text, at)) {
      int end = at > 0 && text.charAt(at - 1) == ' ' ? at - 1 : at;
      filed = wrap(text.substring(0, end)) + text.substring(end, at) + text.substring(at + 1);
    }
    return filed.indexOf('{') < 0
        ? filed
        : SKIPPED
            .matcher(filed)
            .replaceAll(match -> Matcher.quoteReplacement(wrap(match.group(1))));
  }

  /** Not so in a mail address, or before a blank. */
  private static boolean beginsWord(String text, int mark) {
    char before = mark == 0 ? ' ' : text.charAt(mark - 1);
    int type = Character.getType(before);
    return !Character.isLetter(before)
        && !(before >= '0' && before <= '9')
        && type != Character.NON_SPACING_MARK
        && type != Character.ENCLOSING_MARK
        && type != Character.COMBINING_SPACING_MARK
        && mark + 1 < text.length()
        && " \t\n\u000B\f\r".indexOf(text.charAt(mark + 1)) < 0;
  }

  /**
   * The reverse, also for the angle brackets of some networks: {@code <<Der>> Farn <<von>> Aach}
   * becomes "Der @Farn &#123;von Aach". A control character without its partner is removed.
   */
  public static String typed(String text) {
    boolean marked =
        text.indexOf('<') >= 0
            || text.indexOf(BEGIN.charAt(0)) >= 0
            || text.indexOf(END.charAt(0)) >= 0;
    return marked ? withFilingMarks(text) : text;
  }

  private static String withFilingMarks(String text) {
    String rest = text;
    if (rest.contains("<<") && rest.indexOf(">>") > rest.indexOf("<<")) {
      rest = rest.replace("<<", BEGIN).replace(">>", END);
    }
    for (int begin = rest.indexOf(BEGIN); begin >= 0; begin = rest.indexOf(BEGIN)) {
      int end = rest.indexOf(END, begin);
      if (end < 0) {
        break;
      }
      String before = rest.substring(0, begin);
      String words = rest.substring(begin + 1, end);
      String after = rest.substring(end + 1);
      boolean opens = before.isEmpty() || before.endsWith("= ") || before.endsWith(": ");
      rest =
          before
              + (opens
                  ? filedFrom(words + after, words.length())
                  : "{" + words.replace(" ", " {") + after);
    }
    return rest.replace(BEGIN, "").replace(END, "");
  }

  /** The text with @ before the first word after so many characters, if there is such a word. */
  public static String filedFrom(String text, int skipped) {
    int at = skipped;
    while (at < text.length() && text.charAt(at) == ' ') {
      at++;
    }
    return at == 0 || at >= text.length() ? text : text.substring(0, at) + "@" + text.substring(at);
  }
}
