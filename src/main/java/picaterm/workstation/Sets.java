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

  /** The sets and the search scope in one catalogue. */
  private static final class State {
    final List<RecordSet> sets = new ArrayList<>(List.of(RecordSet.unnumbered(SAVED)));
    Scope scope = Scope.ALL;
  }

  private final State real = new State();
  private State present = real;

  /** Starts without sets, for the practice catalogue. Those of the real catalogue are kept. */
  void beginPractice() {
    present = new State();
  }

  void endPractice() {
    present = real;
  }

  RecordSet add(String query, Hits hits, Highlighter highlighter) {
    RecordSet set = new RecordSet(present.sets.size(), query, hits, highlighter);
    present.sets.add(set);
    return set;
  }

  Optional<RecordSet> get(int number) {
    return number < 0 || number >= present.sets.size()
        ? Optional.empty()
        : Optional.of(present.sets.get(number));
  }

  Optional<RecordSet> last() {
    return get(present.sets.size() - 1).filter(set -> set.number() > 0);
  }

  /** S0 is among them once it has records. */
  List<RecordSet> all() {
    return List.copyOf(present.sets.subList(saved().size() == 0 ? 1 : 0, present.sets.size()));
  }

  /** Puts a set in a new order in the place of the old one, if that is one of these. */
  void replace(RecordSet old, RecordSet sorted) {
    present.sets.replaceAll(set -> set.equals(old) ? sorted : set);
  }

  RecordSet saved() {
    return present.sets.get(0);
  }

  void setSaved(IntStream records) {
    present.sets.set(0, RecordSet.unnumbered(SAVED, records.distinct().toArray()));
  }

  /** Which records searches look at, until {@code rec} changes it. */
  Scope scope() {
    return present.scope;
  }

  void setScope(Scope newScope) {
    present.scope = newScope;
  }
}
