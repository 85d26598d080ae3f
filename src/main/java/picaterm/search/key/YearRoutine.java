package picaterm.search.key;

import java.util.List;
import picaterm.search.index.IndexEntries;
import picaterm.search.term.DaySpan;
import picaterm.search.term.IndexField;
import picaterm.search.term.Match;
import picaterm.search.term.TermPattern;
import picaterm.text.Message;

/** Years: a term for each year from a field's first to its last, so that wildcards work as well. */
final class YearRoutine implements Routine {
  /** More is no real span but a stand-in such as 9999; then only the first year counts. */
  private static final int LONGEST_SPAN = 1000;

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
      return indexField.term(range);
    }
    DaySpan days = DaySpan.read(range, Message.of("search.year-expected"));
    return new Match.Between(
        indexField.field(),
        indexField.stored(fourDigits(days.firstYear())),
        indexField.stored(fourDigits(days.lastYear())));
  }

  @Override
  public boolean recognises(String word) {
    return word.matches("[0-9]{4}");
  }

  private static String fourDigits(int year) {
    return Integer.toString(10_000 + year).substring(1);
  }
}
