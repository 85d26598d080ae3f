package picaterm.workstation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picaterm.search.Hits;

/** The sets of one session, numbered from 1. */
final class Sets {
  private final List<RecordSet> sets = new ArrayList<>();

  RecordSet add(String query, Hits hits) {
    RecordSet set = new RecordSet(sets.size() + 1, query, hits, hits::get);
    sets.add(set);
    return set;
  }

  Optional<RecordSet> get(int number) {
    return number < 1 || number > sets.size()
        ? Optional.empty()
        : Optional.of(sets.get(number - 1));
  }

  Optional<RecordSet> last() {
    return get(sets.size());
  }
}
