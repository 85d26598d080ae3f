package picaterm.search;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.text.Message;

/** A span of days, both ends included, each as the number yyyymmdd. */
record Days(int first, int last) {
  private static final int YEAR = 10_000;
  private static final long TERM_BASE = 100_000_000;
  private static final Days ALWAYS = new Days(0, 9999 * YEAR + 1231);
  private static final Pattern DATE =
      Pattern.compile("(?<!\\d)(?:(?:(\\d\\d?)\\.)?(\\d\\d?)\\.)?(\\d{4})(?!\\d)");

  /** From the earliest to the latest date that the values mention. */
  static Optional<Days> covering(List<String> values) {
    Days all = null;
    for (String value : values) {
      for (Matcher date = DATE.matcher(value); date.find(); ) {
        Days days = of(date).orElse(ofYear(Integer.parseInt(date.group(3))));
        all =
            all == null
                ? days
                : new Days(Math.min(all.first, days.first), Math.max(all.last, days.last));
      }
    }
    return Optional.ofNullable(all);
  }

  /** The words of a search term, with the blanks around a range's hyphen taken out. */
  static List<Mask> ranges(Mask term) {
    return term.with(term.text().replaceAll(" *- *", "-")).splitAtBlanks();
  }

  /** Reads a date, or two around a hyphen of which one may be left out. */
  static Days read(Mask range, Message expected) {
    String[] ends = range.text().split("-", -1);
    if (ends.length > 2 || range.text().equals("-")) {
      throw new QueryFault(range.position(), expected);
    }
    Days days =
        new Days(
            end(ends[0], range, expected).first, end(ends[ends.length - 1], range, expected).last);
    if (days.first > days.last) {
      throw new QueryFault(range.position(), Message.of("search.range-reversed", range.text()));
    }
    return days;
  }

  /** Both days with eight digits each, so that terms are in the order of their first days. */
  String term() {
    return Long.toString((TERM_BASE + first) * TERM_BASE + last).substring(1);
  }

  static Days ofTerm(String term) {
    long both = Long.parseLong(term);
    return new Days((int) (both / TERM_BASE), (int) (both % TERM_BASE));
  }

  int firstYear() {
    return first / YEAR;
  }

  int lastYear() {
    return last / YEAR;
  }

  private static Days end(String text, Mask range, Message expected) {
    if (text.isEmpty()) {
      return ALWAYS;
    }
    Matcher date = DATE.matcher(text);
    return (date.matches() ? of(date) : Optional.<Days>empty())
        .orElseThrow(() -> new QueryFault(range.position(), expected));
  }

  private static Optional<Days> of(MatchResult date) {
    int year = Integer.parseInt(date.group(3));
    if (date.group(2) == null) {
      return Optional.of(ofYear(year));
    }
    int month = Integer.parseInt(date.group(2));
    if (month < 1 || month > 12) {
      return Optional.empty();
    }
    int base = year * YEAR + month * 100;
    if (date.group(1) == null) {
      return Optional.of(new Days(base + 1, base + 31));
    }
    int day = Integer.parseInt(date.group(1));
    return YearMonth.of(year, month).isValidDay(day)
        ? Optional.of(new Days(base + day, base + day))
        : Optional.empty();
  }

  private static Days ofYear(int year) {
    return new Days(year * YEAR + 101, year * YEAR + 1231);
  }
}
