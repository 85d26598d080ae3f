package picaterm.exchange.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;

/** A workbook's number as its format shows it: a date, digits with leading zeros, or a number. */
final class NumberCell {
  /** What a format shows as it stands: quoted text, a colour or language, an escaped character. */
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|\\\\.|(?i)general|standard");

  private static final MathContext PRECISION = new MathContext(15);
  private static final int LAST_DAY = 2_958_465;
  private static final int FIRST_DAY = -693_593;
  private static final int MONTH_AND_YEAR = 17;

  private NumberCell() {}

  static String text(BigDecimal number, int formatId, String format, boolean from1904) {
    if (Math.abs((long) number.precision() - number.scale()) > 30) {
      return number.toString();
    }
    String marks = LITERAL.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
    boolean builtIn = (formatId >= 14 && formatId <= MONTH_AND_YEAR) || formatId == 22;
    double days = Math.floor(number.doubleValue());
    if ((builtIn || marks.contains("d") || marks.contains("y"))
        && days >= FIRST_DAY
        && days <= LAST_DAY) {
      boolean hasDay = builtIn ? formatId != MONTH_AND_YEAR : marks.contains("d");
      String shown = hasDay ? "dd.MM.uuuu" : builtIn || marks.contains("m") ? "MM.uuuu" : "uuuu";
      return DateTimeFormatter.ofPattern(shown, Locale.ROOT).format(day((long) days, from1904));
    }
    String plain =
        (number.scale() > 0 ? number.round(PRECISION) : number)
            .stripTrailingZeros()
            .toPlainString();
    return marks.matches("0+") && plain.matches("\\d+")
        ? "0".repeat(Math.max(0, marks.length() - plain.length())) + plain
        : plain;
  }

  /** Excel counts a 29 February 1900. Only other programs count days before that year. */
  private static LocalDate day(long days, boolean from1904) {
    return from1904
        ? LocalDate.of(1904, 1, 1).plusDays(days)
        : LocalDate.of(1899, 12, days > 0 && days < 60 ? 31 : 30).plusDays(days);
  }
}
