package picaterm.search;

import java.util.List;
import picaterm.text.Message;

/** Dates: a field's span of days is found by every date or range that shares a day with it. */
final class DateRoutine implements Routine {
  @Override
  public void index(List<String> values, Slot slot, Entries entries) {
    Days.covering(values).ifPresent(days -> entries.term(slot, days.term()));
  }

  @Override
  public Match match(Mask term, boolean quoted, Slot slot) {
    return Match.all(
        Days.ranges(term).stream()
            .map(
                range ->
                    new Match.During(
                        slot.field(), Days.read(range, Message.of("search.date-expected"))))
            .toList());
  }

  @Override
  public boolean canBeBrowsed() {
    return false;
  }
}
