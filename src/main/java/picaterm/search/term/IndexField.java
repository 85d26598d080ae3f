package picaterm.search.term;

import java.util.List;
import picaterm.search.SearchKey;

/** Where a key's terms stand in the index: a Lucene field, and what each term there begins with. */
public record IndexField(String field, String prefix) {
  public static IndexField of(SearchKey key, String iln) {
    return new IndexField(key.name(), key.perLibrary() ? iln + "\t" : "");
  }

  /** The place for whole names, beside their words. */
  public IndexField names() {
    return new IndexField(field + "=", prefix);
  }

  /** The place for terms that find a record but that no scan lists. */
  public IndexField unlisted() {
    return new IndexField(field + "==", prefix);
  }

  /** The term as the index holds it. */
  public String stored(String term) {
    return TermPattern.cut(prefix.isEmpty() ? term : prefix + term);
  }

  public Match.Term term(TermPattern pattern) {
    return new Match.Term(field, pattern.with(stored(pattern.text())));
  }

  /** These words next to each other and in this order. */
  public Match sequence(List<TermPattern> words) {
    List<Match.Term> terms = words.stream().map(this::term).toList();
    return terms.size() < 2 ? Match.all(terms) : new Match.Sequence(terms);
  }
}
