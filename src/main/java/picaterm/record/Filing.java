package picaterm.record;

import java.util.regex.Pattern;

/**
 * The filing marks: {@code @} before the first filing word, a brace before a word to skip. In
 * {@code [s.n.] @} no word files.
 */
public final class Filing {
  private static final Pattern MARK =
      Pattern.compile(
          "(?<![\\p{L}\\p{M}\\d])@(?=\\S)|(?<![^ \\[(])\\{(?![^ {]*})|(?<=]) @(?=$| [:;] )");

  private static final Pattern BEFORE_FIRST_WORD =
      Pattern.compile("^(?:(?! [:=] ).)*?(?<![\\p{L}\\p{M}\\d])@(?=\\S)");
  private static final Pattern SKIPPED = Pattern.compile("(?<![^ ])\\{[^ ]*");

  private Filing() {}

  /** The text as a reader sees it, without the marks. */
  public static String shown(String text) {
    return text.indexOf('@') < 0 && text.indexOf('{') < 0
        ? text
        : MARK.matcher(text).replaceAll("");
  }

  /**
   * What is left to file by: the text from the {@code @} of its title proper on, without skipped
   * words.
   */
  public static String filed(String text) {
    return shown(SKIPPED.matcher(BEFORE_FIRST_WORD.matcher(text).replaceFirst("")).replaceAll(""));
  }
}
