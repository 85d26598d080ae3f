package picaterm.search.term;

import java.util.ArrayList;
import java.util.List;
import picaterm.search.Hits;

/** A query once it is understood: what has to be in the index for a record to be a hit. */
public sealed interface Match {
  /**
   * The match for text with nothing to search for, such as a lone dash. It is ignored when combined
   * with other terms.
   */
  Match BLANK = new Any(List.of());

  record Term(String field, TermPattern pattern) implements Match {}

  /** Words of one field that follow each other. */
  record Sequence(List<Term> words) implements Match {}

  /** Any term from the first to the last. */
  record Between(String field, String first, String last) implements Match {}

  /** A span of days that shares a day with this one. */
  record During(String field, DaySpan days) implements Match {}

  record Everything() implements Match {}

  record InSet(Hits hits) implements Match {}

  record All(List<Match> parts) implements Match {}

  record Any(List<Match> parts) implements Match {}

  record Without(Match wanted, Match unwanted) implements Match {}

  static Match all(List<? extends Match> parts) {
    List<Match> real = withoutBlanks(parts);
    return real.size() > 1 ? new All(real) : any(real);
  }

  static Match any(List<? extends Match> parts) {
    List<Match> real = withoutBlanks(parts);
    return real.size() == 1 ? real.get(0) : new Any(real);
  }

  private static List<Match> withoutBlanks(List<? extends Match> parts) {
    List<Match> real = new ArrayList<>(parts.size());
    for (Match part : parts) {
      if (!(part instanceof Any any && any.parts().isEmpty())) {
        real.add(part);
      }
    }
    return List.copyOf(real);
  }
}
