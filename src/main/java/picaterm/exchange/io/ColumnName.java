package picaterm.exchange.io;

import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The name of a table's column: a PICA3 number ({@code 4000}, {@code 4000$a}) or a PICA Path
 * ({@code 021A$ah}, {@code 028C/01-09$a}, {@code 028C[01-09]$a}, {@code 209Ax00-09/01$a}, {@code
 * 002@$0/0-1}). A part that the name does not have is "".
 *
 * @param tag may have a dot for any character
 * @param counter a number or a range
 * @param occurrence a number, a range, digits with dots, or {@code *}
 * @param positions a number or a range, which may be open at either end
 */
public record ColumnName(
    String number, String tag, String counter, String occurrence, String codes, String positions) {
  private static final String OCCURRENCES = "\\*|\\d{1,3}-\\d{1,3}|[\\d.]{1,3}";
  private static final Pattern SYNTAX =
      Pattern.compile(
          "(?:(?<number>\\d{3,4}|E\\d{3})|(?<tag>[012.][\\d.]{2}[A-Z@.])"
              + "(?:(?:/\\$)?x(?<counter>\\d{1,2}(?:-\\d{1,2})?))?"
              + "(?:/(?<occurrence>"
              + OCCURRENCES
              + ")|\\[(?<bracketed>"
              + OCCURRENCES
              + ")])?)"
              + "(?:[$.]?(?<codes>\\*|\\p{Alnum}+)(?:/(?<positions>\\d{0,4}(?:-\\d{0,4})?))?)?");

  public static Optional<ColumnName> parse(String text) {
    Matcher parts = SYNTAX.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    UnaryOperator<String> part = group -> Objects.requireNonNullElse(parts.group(group), "");
    return Optional.of(
        new ColumnName(
            part.apply("number"),
            part.apply("tag"),
            part.apply("counter"),
            part.apply("occurrence") + part.apply("bracketed"),
            part.apply("codes"),
            part.apply("positions")));
  }
}
