package picaterm.search.update;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import picaterm.pica3.BroughtHeading;
import picaterm.record.Tag;
import picaterm.search.index.IndexEntries;
import picaterm.search.term.CompoundWord;
import picaterm.search.term.Folding;
import picaterm.search.term.IndexField;
import picaterm.search.term.Match;
import picaterm.search.term.TermPattern;

/**
 * What links to outside the catalogue tell of their targets, so that a heading is found without
 * reading the records that link to it. One slot names the records that brought an expansion for an
 * IDN. The other has a term for each word of the heading: word, record type and IDN.
 */
public final class BroughtTerms {
  private static final IndexField SOURCES = new IndexField("_brought", "");
  private static final IndexField WORDS = new IndexField("_brought_word", "");
  private static final int MOST_WORDS = 12;
  private static final int LONGEST_WORD = 40;

  private BroughtTerms() {}

  static void add(IndexEntries entries, String idn, BroughtHeading heading) {
    entries.term(SOURCES, source(idn, heading.hasSubfields()));
    String target = "\t" + heading.type() + "\t" + idn;
    words(heading.name()).forEach(word -> entries.term(WORDS, word + target));
  }

  static void addBare(IndexEntries entries, String idn, Tag tag) {
    entries.term(SOURCES, bare(idn, tag));
  }

  /** The records that brought an expansion for this IDN, as subfields or as text. */
  public static Match bringing(String idn, boolean asSubfields) {
    return SOURCES.term(TermPattern.literal(source(idn, asSubfields)));
  }

  /** The records that link to this IDN in this field, and brought no expansion. */
  public static Match linkingBare(String idn, Tag tag) {
    return SOURCES.term(TermPattern.literal(bare(idn, tag)));
  }

  /**
   * The IDNs whose heading has a word that begins with each word of the text; those with more whole
   * words come first. The records that brought them may have been deleted since.
   *
   * @param wantedType is asked with the record type, which is "" where the expansion names none
   */
  public static List<String> find(IndexReader reader, String text, Predicate<String> wantedType)
      throws IOException {
    Terms terms = MultiTerms.getTerms(reader, WORDS.field());
    if (terms == null) {
      return List.of();
    }
    List<String> words = words(text);
    Map<String, Integer> found = beginning(terms, words.isEmpty() ? "" : words.get(0), wantedType);
    for (int i = 1; i < words.size() && !found.isEmpty(); i++) {
      Map<String, Integer> next = beginning(terms, words.get(i), wantedType);
      found.keySet().retainAll(next.keySet());
      found.replaceAll((idn, whole) -> whole + next.getOrDefault(idn, 0));
    }
    return found.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** For each IDN 1 if its heading has the whole word, and 0 if only a longer one. */
  private static Map<String, Integer> beginning(
      Terms all, String word, Predicate<String> wantedType) throws IOException {
    Map<String, Integer> found = new HashMap<>();
    BytesRef prefix = new BytesRef(word);
    TermsEnum terms = all.iterator();
    BytesRef term = terms.seekCeil(prefix) == TermsEnum.SeekStatus.END ? null : terms.term();
    for (; term != null && StringHelper.startsWith(term, prefix); term = terms.next()) {
      String[] parts = term.utf8ToString().split("\t", 3);
      if (parts.length == 3 && wantedType.test(parts[1])) {
        found.merge(parts[2], parts[0].equals(word) ? 1 : 0, Math::max);
      }
    }
    return found;
  }

  private static List<String> words(String text) {
    return CompoundWord.split(Folding.fold(text)).stream()
        .flatMap(compound -> compound.parts().stream())
        .limit(MOST_WORDS)
        .map(
            word ->
                word.codePointCount(0, word.length()) > LONGEST_WORD
                    ? word.substring(0, word.offsetByCodePoints(0, LONGEST_WORD))
                    : word)
        .toList();
  }

  private static String source(String idn, boolean asSubfields) {
    return idn + (asSubfields ? "\ts" : "\tt");
  }

  private static String bare(String idn, Tag tag) {
    return idn + "\t" + tag.name();
  }
}
