package picaterm.search.term;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picaterm.search.QueryFault;
import picaterm.text.Message;
import picaterm.text.internal.Digits;

/** A span of days, both ends included, each as the number yyyymmdd. */
public record DaySpan(int first, int last) {
  private static final int YEAR = 10_000;
  private static final long TERM_BASE = 100_000_000;
  private static final DaySpan ALWAYS = new DaySpan(0, 9999 * YEAR + 1231);

  /**
   * A year may end in unknown digits: 195X, 19XX, and as other rules write them 195u, 195?, [19--].
   */
  private static final Pattern DATE =
      Pattern.compile(
          "(?<!\\d)(?:(?:(\\d\\d?)\\.)?(\\d\\d?)\\.)?"
              + "(\\d{4}|\\d{3}[Xxu?]|\\d\\d[Xxu?]{2}|\\d[Xx]{3}|(?<=\\[)(?:\\d{3}-|\\d\\d--))(?!\\d)");

  /** From the earliest to the latest date that the values mention. */
  public static Optional<DaySpan> covering(List<String> values) {
    DaySpan all = null;
    for (String value : values) {
      if (isYear(value)) {
        all = ofYears(value).with(all);
        continue;
      }
      for (Matcher date = DATE.matcher(value); date.find(); ) {
        all = of(date).orElse(ofYears(date.group(3))).with(all);
      }
    }
    return Optional.ofNullable(all);
  }

  /** The words of a search term, with the blanks around a range's hyphen taken out. */
  public static List<TermPattern> ranges(TermPattern term) {
    return term.with(term.text().replaceAll(" *- *", "-")).splitAtBlanks();
  }

  /** Reads a date, or two around a hyphen of which one may be left out. */
  public static DaySpan read(TermPattern range, Message expected) {
    String[] ends = range.text().split("-", -1);
    if (ends.length > 2 || range.text().equals("-")) {
      throw new QueryFault(range.position(), expected);
    }
    DaySpan days =
        new DaySpan(
            end(ends[0], range, expected).first, end(ends[ends.length - 1], range, expected).last);
    if (days.first > days.last) {
      throw new QueryFault(range.position(), Message.of("search.range-reversed", range.text()));
    }
    return days;
  }

  /** Both days with eight digits each, so that terms are in the order of their first days. */
  public String term() {
    return Long.toString((TERM_BASE + first) * TERM_BASE + last).substring(1);
  }

  public static DaySpan ofTerm(String term) {
    long both = Long.parseLong(term);
    return new DaySpan((int) (both / TERM_BASE), (int) (both % TERM_BASE));
  }

  public int firstYear() {
    return first / YEAR;
  }

  public int lastYear() {
    return last / YEAR;
  }

  private static DaySpan end(String text, TermPattern range, Message expected) {
    if (text.isEmpty()) {
      return ALWAYS;
    }
    Matcher date = DATE.matcher(text);
    return (date.matches() ? of(date) : Optional.<DaySpan>empty())
        .orElseThrow(() -> new QueryFault(range.position(), expected));
  }

  private static Optional<DaySpan> of(MatchResult date) {
    DaySpan years = ofYears(date.group(3));
    int year = years.firstYear();
    if (date.group(2) == null || year != years.lastYear()) {
      return Optional.of(years);
    }
    int month = Integer.parseInt(date.group(2));
    if (month < 1 || month > 12) {
      return Optional.empty();
    }
    int base = year * YEAR + month * 100;
    if (date.group(1) == null) {
      return Optional.of(new DaySpan(base + 1, base + 31));
    }
    int day = Integer.parseInt(date.group(1));
    return YearMonth.of(year, month).isValidDay(day)
        ? Optional.of(new DaySpan(base + day, base + day))
        : Optional.empty();
  }

  /** All the years that the digits allow: 195X is 1950 to 1959. */
  private static DaySpan ofYears(String digits) {
    int first = 0;
    int last = 0;
    for (int i = 0; i < digits.length(); i++) {
      int digit = digits.charAt(i) - '0';
      boolean known = digit >= 0 && digit <= 9;
      first = 10 * first + (known ? digit : 0);
      last = 10 * last + (known ? digit : 9);
    }
    return new DaySpan(first * YEAR + 101, last * YEAR + 1231);
  }

  private DaySpan with(@Nullable DaySpan other) {
    return other == null
        ? this
        : new DaySpan(Math.min(first, other.first), Math.max(last, other.last));
  }

  /** Nearly every date is four digits, and each is read for five keys. */
  private static boolean isYear(String value) {
    return value.length() == 4 && Digits.standAt(value, 0, 4);
  }
}
