package picaterm.exchange.ead;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picaterm.record.Period;

/**
 * Converts between the sort form of 1110, {@code 15.06.1834-07.1834}, and EAD's attribute {@code
 * normal}: {@code 18340615/1834-07} for Kalliope and {@code 1834-06-15/1834-07} for the DDB.
 */
final class NormalDates {
  private static final Pattern NORMAL = Pattern.compile("(\\d{4})(?:-?(\\d\\d)(?:-?(\\d\\d))?)?");
  private static final int LAST_YEAR = 2999;

  private NormalDates() {}

  /** None for an open range, a day that does not exist, or an end before the beginning. */
  static Optional<String> sortForm(String normal) {
    List<String> ends = new ArrayList<>();
    for (String end : normal.split("/", -1)) {
      Matcher date = NORMAL.matcher(end.strip());
      if (!date.matches()) {
        return Optional.empty();
      }
      ends.add(
          Stream.of(date.group(3), date.group(2), date.group(1))
              .filter(part -> part != null && !part.equals("00"))
              .collect(Collectors.joining(".")));
    }
    return Optional.of(String.join("-", ends)).filter(NormalDates::isSortForm);
  }

  static boolean isSortForm(String text) {
    return Period.parse(text).filter(Period::isClosed).isPresent();
  }

  /** "" for what is no date, and for a year that the schemas do not allow. */
  static String normal(String sortForm, boolean daysWithHyphens) {
    if (Period.parse(sortForm)
        .flatMap(Period::last)
        .filter(day -> day.getYear() <= LAST_YEAR)
        .isEmpty()) {
      return "";
    }
    return Arrays.stream(sortForm.split("-"))
        .map(end -> Lists.reverse(List.of(end.split("\\."))))
        .map(parts -> String.join(parts.size() == 3 && !daysWithHyphens ? "" : "-", parts))
        .collect(Collectors.joining("/"));
  }
}
