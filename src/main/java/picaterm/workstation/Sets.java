package picaterm.workstation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import picaterm.search.Highlighter;
import picaterm.search.Hits;
import picaterm.search.Scope;

/** The sets of one session: the save set S0, and those of its searches from S1 on. */
final class Sets {
  private static final String SAVED = "sav";

  private final List<RecordSet> sets = new ArrayList<>(List.of(RecordSet.unnumbered(SAVED)));
  private Scope scope = Scope.ALL;

  RecordSet add(String query, Hits hits, Highlighter highlighter) {
    RecordSet set = new RecordSet(sets.size(), query, hits, highlighter);
    sets.add(set);
    return set;
  }

  Optional<RecordSet> get(int number) {
    return number < 0 || number >= sets.size() ? Optional.empty() : Optional.of(sets.get(number));
  }

  Optional<RecordSet> last() {
    return get(sets.size() - 1).filter(set -> set.number() > 0);
  }

  /** S0 is among them once it has records. */
  List<RecordSet> all() {
    return List.copyOf(sets.subList(saved().size() == 0 ? 1 : 0, sets.size()));
  }

  /** Puts a set in a new order in the place of the old one, if that is one of these. */
  void replace(RecordSet old, RecordSet sorted) {
    sets.replaceAll(set -> set.equals(old) ? sorted : set);
  }

  RecordSet saved() {
    return sets.get(0);
  }

  void setSaved(IntStream records) {
    sets.set(0, RecordSet.unnumbered(SAVED, records.distinct().toArray()));
  }

  /** Which records searches look at, until {@code rec} changes it. */
  Scope scope() {
    return scope;
  }

  void setScope(Scope newScope) {
    scope = newScope;
  }
}
