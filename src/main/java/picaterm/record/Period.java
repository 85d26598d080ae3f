package picaterm.record;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A date in sort form, or two around a hyphen: {@code 02.12.1894}, {@code 12.1894}, {@code 1894},
 * {@code 1933-1938}, and with an open end {@code 24.11.2020-}.
 *
 * @param last the last day that it covers; none if the end is open
 * @param isRange whether it was written with a hyphen
 */
public record Period(LocalDate first, Optional<LocalDate> last, boolean isRange) {
  private static final Pattern DATE = Pattern.compile("(?:(?:(\\d\\d)\\.)?(\\d\\d)\\.)?(\\d{4})");

  /** None for another form, a day that does not exist, or an end before the beginning. */
  public static Optional<Period> parse(String text) {
    String[] ends = text.split("-", -1);
    Optional<LocalDate> first = day(ends[0], false);
    if (ends.length > 2 || first.isEmpty()) {
      return Optional.empty();
    }
    if (ends.length == 2 && ends[1].isEmpty()) {
      return Optional.of(new Period(first.get(), Optional.empty(), true));
    }
    return day(ends[ends.length - 1], true)
        .filter(last -> !last.isBefore(first.get()))
        .map(last -> new Period(first.get(), Optional.of(last), ends.length == 2));
  }

  public boolean isClosed() {
    return last.isPresent();
  }

  private static Optional<LocalDate> day(String text, boolean last) {
    Matcher date = DATE.matcher(text);
    if (!date.matches()) {
      return Optional.empty();
    }
    try {
      int month = date.group(2) == null ? (last ? 12 : 1) : Integer.parseInt(date.group(2));
      YearMonth whole = YearMonth.of(Integer.parseInt(date.group(3)), month);
      return Optional.of(
          whole.atDay(
              date.group(1) == null
                  ? (last ? whole.lengthOfMonth() : 1)
                  : Integer.parseInt(date.group(1))));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }
}
