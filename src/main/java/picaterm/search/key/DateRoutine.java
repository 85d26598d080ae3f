package picaterm.search.key;

import java.util.List;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.search.index.IndexEntries;
import picaterm.search.term.DaySpan;
import picaterm.search.term.IndexField;
import picaterm.search.term.Match;
import picaterm.search.term.RecordDates;
import picaterm.search.term.TermPattern;
import picaterm.text.Message;

/** Dates: a field's span of days is found by every date or range that shares a day with it. */
final class DateRoutine implements Routine {
  @Override
  public void index(List<String> values, IndexField indexField, IndexEntries entries) {
    DaySpan.covering(values).ifPresent(days -> entries.term(indexField, days.term()));
  }

  @Override
  public void index(
      List<String> values,
      Field field,
      PicaRecord record,
      IndexField indexField,
      IndexEntries entries) {
    index(RecordDates.widened(values, field), indexField, entries);
  }

  @Override
  public Match match(TermPattern term, boolean quoted, IndexField indexField) {
    return Match.all(
        DaySpan.ranges(term).stream()
            .map(
                range ->
                    new Match.During(
                        indexField.field(),
                        DaySpan.read(range, Message.of("search.date-expected"))))
            .toList());
  }

  @Override
  public boolean canBeBrowsed() {
    return false;
  }
}
