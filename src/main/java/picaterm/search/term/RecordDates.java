package picaterm.search.term;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.internal.AuthorityFields;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.TitleFields;

/**
 * The spans that 1100 and 1110 stand for. The date as the item or the cataloguer words it (1100 $n,
 * 1110 $s) widens the span where it is uncertain: {@code 1950$n[ca. 1950]} is 1948 to 1952.
 */
public final class RecordDates {
  /** How many years "about" reaches to either side. */
  private static final int ABOUT = 2;

  private static final int YEAR = 10_000;
  private static final Pattern APPROXIMATE =
      Pattern.compile(
          "(?i)(?<!\\p{L})(?:ca|circa|um|etwa|about|approximately)\\.? ?(\\d{4})(?!\\d)");
  private static final Pattern EITHER =
      Pattern.compile(
          "(?i)(?:zwischen|between) \\d{4} (?:und|and) \\d{4}|\\d{4} (?:oder|or) \\d{4}");

  /** A year of the GND that has fewer than four digits, or lies before Christ. */
  private static final Pattern EARLY = Pattern.compile("(?:.*\\.)?(?:v(\\d{1,4})|(\\d{1,3}))");

  private RecordDates() {}

  /** The values of a field, and with them the dates that its wording adds. */
  public static List<String> widened(List<String> values, Field field) {
    String worded =
        field.is(TitleFields.YEAR)
            ? field.value('n').orElse("")
            : field.is(TitleFields.CREATION_DATE) ? field.value('s').orElse("") : "";
    if (worded.isEmpty()) {
      return values;
    }
    List<String> dates = new ArrayList<>(values);
    if (DaySpan.covering(values).isEmpty()) {
      dates.add(worded);
    }
    EITHER.matcher(worded).results().forEach(found -> dates.add(found.group()));
    for (Matcher about = APPROXIMATE.matcher(worded); about.find(); ) {
      int year = Integer.parseInt(about.group(1));
      dates.add((year - ABOUT) + " " + (year + ABOUT));
    }
    return dates;
  }

  /** Whether this is the 1100 of a serial that has no last year, or the stand-in 9999. */
  public static boolean isRunning(PicaRecord record, Field field) {
    return field.is(TitleFields.YEAR)
        && RecordType.of(record).isContinuing()
        && field.value('b').filter(last -> !last.isBlank() && !last.equals("9999")).isEmpty();
  }

  /** Digits that sort by the first day that 1100 or 548 states, then by the span's end; or "". */
  public static String yearToSort(PicaRecord record) {
    if (record.isAuthority()) {
      return AuthorityFields.mainDates(record)
          .map(field -> toSort(record, field, "cdab"))
          .orElse("");
    }
    return record.field(TitleFields.YEAR).map(field -> toSort(record, field, "ab")).orElse("");
  }

  /** The same for 1110, or "" where that holds no date. */
  public static String dateToSort(PicaRecord record) {
    return record
        .field(TitleFields.CREATION_DATE)
        .map(field -> toSort(record, field, field.value('r').isPresent() ? "r" : "ab"))
        .orElse("");
  }

  private static String toSort(PicaRecord record, Field field, String codes) {
    List<String> values = new ArrayList<>();
    for (int i = 0; i < codes.length(); i++) {
      field.value(codes.charAt(i)).ifPresent(values::add);
    }
    Matcher early = record.isAuthority() && !values.isEmpty() ? EARLY.matcher(values.get(0)) : null;
    if (early != null && early.matches()) {
      return digits(
          YEAR
              * (early.group(1) == null
                  ? Integer.parseInt(early.group(2))
                  : -Integer.parseInt(early.group(1))));
    }
    Optional<DaySpan> stated = DaySpan.covering(values);
    List<String> all = widened(values, field);
    Optional<DaySpan> whole = all.size() == values.size() ? stated : DaySpan.covering(all);
    return whole
        .map(
            span ->
                digits(stated.orElse(span).first())
                    + digits(isRunning(record, field) ? YEAR * YEAR : span.last()))
        .orElse("");
  }

  /** Nine digits for any day from the year -9999 on. */
  private static String digits(int day) {
    return Integer.toString(2 * YEAR * YEAR + day);
  }
}
