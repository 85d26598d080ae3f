package picaterm.search;

import java.util.List;

/** Where a key's terms stand in the index: a Lucene field, and what each term there begins with. */
record Slot(String field, String prefix) {
  static Slot of(SearchKey key, String iln) {
    return new Slot(key.name(), key.perLibrary() ? iln + "\t" : "");
  }

  /** The place for whole names, beside their words. */
  Slot names() {
    return new Slot(field + "=", prefix);
  }

  /** The term as the index holds it. */
  String stored(String term) {
    return Mask.cut(prefix.isEmpty() ? term : prefix + term);
  }

  Match.Term term(Mask mask) {
    return new Match.Term(field, mask.with(stored(mask.text())));
  }

  /** These words next to each other and in this order. */
  Match sequence(List<Mask> words) {
    List<Match.Term> terms = words.stream().map(this::term).toList();
    return terms.size() < 2 ? Match.all(terms) : new Match.Sequence(terms);
  }
}
