package picaterm.record;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How shelfmarks and their notations order and contain each other. */
public final class Shelfmark {
  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final int NOTATION_DIGITS = 4;
  private static final int SORTING_DIGITS = 18;

  private Shelfmark() {}

  /** The notation for 4180: each number has four digits or more, so that A.2 precedes A.10. */
  public static String notation(String shelfmark) {
    return padded(shelfmark, NOTATION_DIGITS);
  }

  /** A text that sorts naturally, however the numbers were padded. */
  public static String sortKey(String shelfmark) {
    return padded(shelfmark, SORTING_DIGITS);
  }

  /**
   * Whether the second goes on from the first: {@code A.1} begins {@code A.1.2}, not {@code A.12}.
   */
  public static boolean begins(String beginning, String whole) {
    if (beginning.isEmpty()
        || whole.length() <= beginning.length()
        || !whole.startsWith(beginning)) {
      return false;
    }
    char last = beginning.charAt(beginning.length() - 1);
    char next = whole.charAt(beginning.length());
    return !(Character.isDigit(last) && Character.isDigit(next))
        && !(Character.isLetter(last) && Character.isLetter(next));
  }

  private static String padded(String text, int digits) {
    return NUMBER
        .matcher(text)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    "0".repeat(Math.max(0, digits - match.group().length())) + match.group()));
  }
}
