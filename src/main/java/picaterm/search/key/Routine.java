package picaterm.search.key;

import java.util.ArrayList;
import java.util.List;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.search.index.IndexEntries;
import picaterm.search.term.CompoundWord;
import picaterm.search.term.IndexField;
import picaterm.search.term.Match;
import picaterm.search.term.TermPattern;

/** An indexing routine: how a key turns values into terms, and what it makes of a search term. */
public interface Routine {
  /** The values that come of the subfields which one field gives to the key. */
  default List<String> values(List<Subfield> subfields) {
    List<String> values = new ArrayList<>(subfields.size());
    for (Subfield subfield : subfields) {
      values.add(subfield.value());
    }
    return values;
  }

  /** Adds the terms for the values that one field gives to the key. */
  void index(List<String> values, IndexField indexField, IndexEntries entries);

  /** The same, for a routine that asks more of the field or its record than the key is given. */
  default void index(
      List<String> values,
      Field field,
      PicaRecord record,
      IndexField indexField,
      IndexEntries entries) {
    index(values, indexField, entries);
  }

  /**
   * What is asked for by a quoted text, or by the words between one operator or key and the next.
   */
  Match match(TermPattern term, boolean quoted, IndexField indexField);

  /** The same for a key with parts, whose terms stand in several index fields. */
  default Match matchAcross(TermPattern term, boolean quoted, List<IndexField> indexFields) {
    return Match.any(indexFields.stream().map(each -> match(term, quoted, each)).toList());
  }

  /** Whether words typed side by side are one term, as a shelfmark's are. */
  default boolean joinsWords() {
    return false;
  }

  /** Whether its index field holds the terms of {@link WordRoutine}. */
  default boolean hasWords() {
    return false;
  }

  /** Whether a creator that a link brings goes to this key if it is a person, or if it is none. */
  default boolean takesPersons() {
    return false;
  }

  /** Whether its terms are numbers such as IDNs and ISBNs. */
  default boolean takesNumbers() {
    return false;
  }

  /** Whether a word that was typed without this key looks like one of its terms. */
  default boolean recognises(String word) {
    return false;
  }

  /** Whether its terms can be listed; spans of days and the names of fields cannot. */
  default boolean canBeBrowsed() {
    return true;
  }

  /** Folded text in the form that its terms have, to find the place for it among them. */
  default String asTerm(String folded) {
    return CompoundWord.phrase(folded);
  }

  /** Where the terms stand that a scan lists. */
  default IndexField browsed(IndexField indexField) {
    return indexField;
  }
}
