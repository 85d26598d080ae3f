package picaterm.workstation.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import picaterm.search.Highlighter;
import picaterm.search.Hits;
import picaterm.search.Scope;

/** The sets of one session: the save set S0, and those of its searches from S1 on. */
public final class ResultSets {
  private static final String SAVED = "sav";

  /** The sets and the search scope in one catalogue. */
  private static final class State {
    final List<RecordSet> sets = new ArrayList<>(List.of(RecordSet.unnumbered(SAVED)));
    Scope scope = Scope.ALL;
  }

  private final State real = new State();
  private State present = real;

  /** "S3", or "--" for records in no numbered set, such as a new one or those of a tree. */
  public static String nameOf(RecordSet set) {
    return set.number() > 0 || set.query().equals(SAVED) ? "S" + set.number() : "--";
  }

  /** Starts without sets, for the practice catalogue. Those of the real catalogue are kept. */
  public void beginPractice() {
    present = new State();
  }

  public void endPractice() {
    present = real;
  }

  public RecordSet add(String query, Hits hits, Highlighter highlighter) {
    RecordSet set = new RecordSet(present.sets.size(), query, hits, highlighter);
    present.sets.add(set);
    return set;
  }

  public Optional<RecordSet> get(int number) {
    return number < 0 || number >= present.sets.size()
        ? Optional.empty()
        : Optional.of(present.sets.get(number));
  }

  public Optional<RecordSet> last() {
    return get(present.sets.size() - 1).filter(set -> set.number() > 0);
  }

  /** S0 is among them once it has records. */
  public List<RecordSet> all() {
    return List.copyOf(present.sets.subList(saved().size() == 0 ? 1 : 0, present.sets.size()));
  }

  /** Puts a set in a new order in the place of the old one, if that is one of these. */
  public void replace(RecordSet old, RecordSet sorted) {
    present.sets.replaceAll(set -> set.equals(old) ? sorted : set);
  }

  public RecordSet saved() {
    return present.sets.get(0);
  }

  public void setSaved(IntStream records) {
    present.sets.set(0, RecordSet.unnumbered(SAVED, records.distinct().toArray()));
  }

  /** Which records searches look at, until {@code rec} changes it. */
  public Scope scope() {
    return present.scope;
  }

  public void setScope(Scope newScope) {
    present.scope = newScope;
  }
}
