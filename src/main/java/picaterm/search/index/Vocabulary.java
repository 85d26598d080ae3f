package picaterm.search.index;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.FuzzyTermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import picaterm.search.term.IndexField;

/**
 * The terms of some index fields, merged into one order. Those of deleted records may still be
 * among them.
 */
public record Vocabulary(IndexReader reader, List<IndexField> indexFields) {
  private static final int SHORT_WORD = 5;

  /** The first terms from this one on, or with {@code after} behind it. */
  public List<String> following(String from, boolean after, int count) throws IOException {
    SortedSet<BytesRef> found = new TreeSet<>();
    for (IndexField indexField : indexFields) {
      TermsEnum terms = terms(indexField);
      BytesRef prefix = new BytesRef(indexField.prefix());
      BytesRef start = new BytesRef(indexField.prefix() + from + (after ? "\0" : ""));
      BytesRef term = terms.seekCeil(start) == TermsEnum.SeekStatus.END ? null : terms.term();
      for (int i = 0; i < count && term != null && StringHelper.startsWith(term, prefix); i++) {
        found.add(bare(term, prefix));
        term = terms.next();
      }
    }
    return found.stream().limit(count).map(BytesRef::utf8ToString).toList();
  }

  /** The last terms before this one, the nearest first. */
  public List<String> preceding(String from, int count) throws IOException {
    SortedSet<BytesRef> found = new TreeSet<>(Comparator.reverseOrder());
    for (IndexField indexField : indexFields) {
      BytesRef prefix = new BytesRef(indexField.prefix());
      for (BytesRef term :
          PrecedingTerms.of(
              terms(indexField), new BytesRef(indexField.prefix() + from), prefix.length, count)) {
        found.add(bare(term, prefix));
      }
    }
    return found.stream().limit(count).map(BytesRef::utf8ToString).toList();
  }

  /** Terms that are an edit or two away, the closest and then the commonest first. */
  public List<String> near(String word, int count) throws IOException {
    Map<String, Double> scores = new HashMap<>();
    for (IndexField indexField : indexFields) {
      Terms terms = MultiTerms.getTerms(reader, indexField.field());
      if (terms == null) {
        continue;
      }
      FuzzyTermsEnum near =
          new FuzzyTermsEnum(
              terms,
              new Term(indexField.field(), indexField.stored(word)),
              word.length() < SHORT_WORD ? 1 : 2,
              indexField.prefix().length(),
              true);
      for (BytesRef term = near.next(); term != null; term = near.next()) {
        double score = near.getBoost() + (double) near.docFreq() / reader.maxDoc() / 100;
        scores.merge(term.utf8ToString().substring(indexField.prefix().length()), score, Math::max);
      }
    }
    return scores.entrySet().stream()
        .sorted(
            Map.Entry.<String, Double>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry.comparingByKey()))
        .map(Map.Entry::getKey)
        .limit(count)
        .toList();
  }

  private TermsEnum terms(IndexField indexField) throws IOException {
    Terms terms = MultiTerms.getTerms(reader, indexField.field());
    return terms == null ? TermsEnum.EMPTY : terms.iterator();
  }

  private static BytesRef bare(BytesRef term, BytesRef prefix) {
    return new BytesRef(
        Arrays.copyOfRange(term.bytes, term.offset + prefix.length, term.offset + term.length));
  }
}
