package picaterm.search.key;

import java.util.List;
import java.util.function.Predicate;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.search.index.IndexEntries;
import picaterm.search.term.DaySpan;
import picaterm.search.term.IndexField;
import picaterm.search.term.Match;
import picaterm.search.term.RecordDates;
import picaterm.search.term.TermPattern;
import picaterm.text.Message;

/**
 * Years: a term for each year from a field's first to its last, so that wildcards work as well. A
 * running serial has no last year; its first is noted apart, and any later year finds it.
 */
final class YearRoutine implements Routine {
  /** More is no real span but a stand-in such as 9999; then only the first year counts. */
  private static final int LONGEST_SPAN = 1000;

  /** The key for all of a record's years. One for the first or the last takes it as it stands. */
  private static final String WHOLE_SPAN = "jah";

  /** Beyond this a number is not taken for a year in which a serial may still run. */
  private static final int LATEST_YEAR = 2099;

  private final boolean asStated;

  /** With {@code asStated}, neither a date's wording nor a running serial widens a year. */
  YearRoutine(boolean asStated) {
    this.asStated = asStated;
  }

  @Override
  public void index(
      List<String> values,
      Field field,
      PicaRecord record,
      IndexField indexField,
      IndexEntries entries) {
    if (!indexField.field().equals(WHOLE_SPAN)) {
      index(values, indexField, entries);
      return;
    }
    List<String> dates = asStated ? values : RecordDates.widened(values, field);
    index(dates, indexField, entries);
    if (!asStated && RecordDates.isRunning(record, field)) {
      DaySpan.covering(dates)
          .ifPresent(days -> entries.term(indexField.unlisted(), fourDigits(days.firstYear())));
    }
  }

  @Override
  public void index(List<String> values, IndexField indexField, IndexEntries entries) {
    DaySpan.covering(values)
        .ifPresent(
            days -> {
              int last =
                  days.lastYear() - days.firstYear() > LONGEST_SPAN
                      ? days.firstYear()
                      : days.lastYear();
              for (int year = days.firstYear(); year <= last; year++) {
                entries.term(indexField, fourDigits(year));
              }
            });
  }

  @Override
  public Match match(TermPattern term, boolean quoted, IndexField indexField) {
    return Match.all(DaySpan.ranges(term).stream().map(range -> years(range, indexField)).toList());
  }

  private static Match years(TermPattern range, IndexField indexField) {
    if (!range.isLiteral()
        && range
            .text()
            .chars()
            .allMatch(c -> Character.isDigit(c) || TermPattern.isPlaceholder(c))) {
      return Match.any(List.of(indexField.term(range), runningIn(latestYear(range), indexField)));
    }
    DaySpan days = DaySpan.read(range, Message.of("search.year-expected"));
    return Match.any(
        List.of(
            between(days.firstYear(), days.lastYear(), indexField),
            runningIn(days.firstYear() > LATEST_YEAR ? -1 : days.lastYear(), indexField)));
  }

  /** The last year that the wildcards allow, or -1. */
  private static int latestYear(TermPattern masked) {
    Predicate<String> allowed = masked.asPredicate();
    int year = LATEST_YEAR;
    while (year >= 0 && !allowed.test(fourDigits(year))) {
      year--;
    }
    return year;
  }

  private static Match runningIn(int year, IndexField indexField) {
    return year < 0 ? Match.BLANK : between(0, year, indexField.unlisted());
  }

  private static Match between(int first, int last, IndexField indexField) {
    return new Match.Between(
        indexField.field(),
        indexField.stored(fourDigits(first)),
        indexField.stored(fourDigits(last)));
  }

  @Override
  public boolean recognises(String word) {
    return word.matches("[0-9]{4}");
  }

  private static String fourDigits(int year) {
    return Integer.toString(10_000 + year).substring(1);
  }
}
