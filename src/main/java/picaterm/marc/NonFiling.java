package picaterm.marc;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** MARC encloses words that do not file in two control characters, where PICA has @ and a brace. */
final class NonFiling {
  static final String BEGIN = "\u0098";
  static final String END = "\u009C";

  private static final Pattern ARTICLE =
      Pattern.compile("^([^@]*?)( ?)(?<![\\p{L}\\p{M}\\d])@(?=\\S)");
  private static final Pattern SKIPPED = Pattern.compile("(?<= )\\{([^ {}]+)(?= |$)");

  private NonFiling() {}

  static String wrap(String words) {
    return words.isEmpty() ? "" : BEGIN + words + END;
  }

  static String marked(String text) {
    String filed =
        ARTICLE
            .matcher(text)
            .replaceFirst(match -> Matcher.quoteReplacement(wrap(match.group(1)) + match.group(2)));
    return SKIPPED
        .matcher(filed)
        .replaceAll(match -> Matcher.quoteReplacement(wrap(match.group(1))));
  }
}
