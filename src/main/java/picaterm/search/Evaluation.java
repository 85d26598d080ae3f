package picaterm.search;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.TermRangeQuery;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.jspecify.annotations.Nullable;
import picaterm.text.Refusal;

/**
 * One run of a query. Each part becomes a bit set per segment: nothing is scored, Lucene's limit on
 * clauses does not apply, and the run can be stopped between any two terms.
 */
final class Evaluation {
  /** Bounds the memory for a phrase with masks, at 16 bytes a place. */
  private static final int MOST_PLACES = 3_000_000;

  private final IndexSearcher searcher;
  private final Numbering numbering;
  private final BooleanSupplier cancelled;
  private final Map<Mask, CompiledAutomaton> compiled = new HashMap<>();

  /** For each field and segment. One that has just found a term finds its neighbours at once. */
  private final Map<String, @Nullable TermsEnum[]> seekers = new HashMap<>();

  Evaluation(IndexSearcher searcher, Numbering numbering, BooleanSupplier cancelled) {
    this.numbering = numbering;
    this.searcher = searcher;
    this.cancelled = cancelled;
  }

  /** The store numbers of the records that match. */
  BitSet numbers(Match match) throws IOException {
    long[] numbers = {};
    for (LeafReaderContext segment : searcher.getIndexReader().leaves()) {
      int[] documents = liveDocuments(match, segment);
      if (documents.length > 0) {
        Numbering.Numbers known = numbering.in(segment.reader());
        numbers = ArrayUtil.grow(numbers, known.highest() / Long.SIZE + 1);
        for (int document : documents) {
          int number = known.of(document);
          numbers[number >> 6] |= 1L << number;
        }
      }
    }
    return BitSet.valueOf(numbers);
  }

  /** How many records match. */
  int count(Match match) throws IOException {
    int count = 0;
    for (LeafReaderContext segment : searcher.getIndexReader().leaves()) {
      // Lucene's own count includes deleted records.
      if (match instanceof Match.Term term
          && term.mask().isLiteral()
          && !segment.reader().hasDeletions()) {
        TermsEnum found = seek(term, segment);
        count += found == null ? 0 : found.docFreq();
      } else {
        count += liveDocuments(match, segment).length;
      }
    }
    return count;
  }

  private int[] liveDocuments(Match match, LeafReaderContext segment) throws IOException {
    int[] documents = Members.of(documents(match, segment));
    Bits live = segment.reader().getLiveDocs();
    if (live == null) {
      return documents;
    }
    int count = 0;
    for (int document : documents) {
      if (live.get(document)) {
        documents[count++] = document;
      }
    }
    return Arrays.copyOf(documents, count);
  }

  private BitSet documents(Match match, LeafReaderContext segment) throws IOException {
    stopIf(cancelled);
    BitSet found = new BitSet();
    if (match instanceof Match.Term term) {
      forEachTerm(term, segment, PostingsEnum.NONE, postings -> collect(postings, found));
    } else if (match instanceof Match.Any any) {
      for (Match part : any.parts()) {
        found.or(documents(part, segment));
      }
    } else if (match instanceof Match.All all) {
      found.or(documents(all.parts().get(0), segment));
      for (int i = 1; i < all.parts().size() && !found.isEmpty(); i++) {
        found.and(documents(all.parts().get(i), segment));
      }
    } else if (match instanceof Match.Without without) {
      found.or(documents(without.wanted(), segment));
      found.andNot(documents(without.unwanted(), segment));
    } else if (match instanceof Match.Sequence sequence) {
      sequence(sequence.words(), segment, found);
    } else if (match instanceof Match.Between range) {
      collect(
          TermRangeQuery.newStringRange(range.field(), range.first(), range.last(), true, true),
          segment,
          found);
    } else if (match instanceof Match.During during) {
      during(during, segment, found);
    } else if (match instanceof Match.Everything) {
      found.set(0, segment.reader().maxDoc());
    } else if (match instanceof Match.InSet set) {
      BitSet members = set.hits().numbers();
      Numbering.Numbers numbers = numbering.in(segment.reader());
      for (int doc = 0; doc < segment.reader().maxDoc(); doc++) {
        found.set(doc, members.get(numbers.of(doc)));
      }
    }
    return found;
  }

  private void sequence(List<Match.Term> words, LeafReaderContext segment, BitSet found)
      throws IOException {
    if (words.stream().allMatch(word -> word.mask().isLiteral())) {
      String[] texts = words.stream().map(word -> word.mask().text()).toArray(String[]::new);
      collect(new PhraseQuery(words.get(0).field(), texts), segment, found);
      return;
    }
    // Lucene's phrases want every term of a mask open at once; these are read one after another.
    BitSet candidates = documents(Match.all(words), segment);
    long[] starts = {};
    for (int i = 0; i < words.size() && !candidates.isEmpty(); i++) {
      long[] places = starts(words.get(i), i, candidates, segment);
      long[] before = starts;
      starts =
          i == 0
              ? places
              : Arrays.stream(places)
                  .filter(place -> Arrays.binarySearch(before, place) >= 0)
                  .toArray();
      candidates.clear();
      for (long start : starts) {
        candidates.set((int) (start >> Integer.SIZE));
      }
    }
    found.or(candidates);
  }

  /**
   * Where a phrase would begin that has this word at this offset: document and position, sorted.
   */
  private long[] starts(Match.Term word, int offset, BitSet candidates, LeafReaderContext segment)
      throws IOException {
    LongStream.Builder places = LongStream.builder();
    int[] count = {0};
    forEachTerm(
        word,
        segment,
        PostingsEnum.POSITIONS,
        postings -> {
          while (postings.nextDoc() != NO_MORE_DOCS) {
            for (int left = candidates.get(postings.docID()) ? postings.freq() : 0;
                left > 0;
                left--) {
              int start = postings.nextPosition() - offset;
              if (++count[0] > MOST_PLACES) {
                throw Mask.tooCostly(word.mask().position());
              }
              if (start >= 0) {
                places.add(((long) postings.docID() << Integer.SIZE) + start);
              }
            }
          }
        });
    return places.build().sorted().toArray();
  }

  private void forEachTerm(
      Match.Term term, LeafReaderContext segment, int detail, PostingsVisitor visitor)
      throws IOException {
    if (term.mask().isLiteral()) {
      TermsEnum found = seek(term, segment);
      if (found != null) {
        visitor.visit(found.postings(null, detail));
      }
      return;
    }
    Terms terms = Terms.getTerms(segment.reader(), term.field());
    TermsEnum matching = compiled.computeIfAbsent(term.mask(), Mask::compile).getTermsEnum(terms);
    PostingsEnum postings = null;
    while (matching.next() != null) {
      stopIf(cancelled);
      postings = matching.postings(postings, detail);
      visitor.visit(postings);
    }
  }

  private @Nullable TermsEnum seek(Match.Term term, LeafReaderContext segment) throws IOException {
    @Nullable TermsEnum[] open =
        seekers.computeIfAbsent(
            term.field(), any -> new TermsEnum[searcher.getIndexReader().leaves().size()]);
    TermsEnum terms = open[segment.ord];
    if (terms == null) {
      terms = Terms.getTerms(segment.reader(), term.field()).iterator();
      open[segment.ord] = terms;
    }
    return terms.seekExact(new BytesRef(term.mask().text())) ? terms : null;
  }

  private void during(Match.During during, LeafReaderContext segment, BitSet found)
      throws IOException {
    TermsEnum spans = Terms.getTerms(segment.reader(), during.field()).iterator();
    PostingsEnum postings = null;
    for (BytesRef term = spans.next(); term != null; term = spans.next()) {
      Days span = Days.ofTerm(term.utf8ToString());
      if (span.first() > during.days().last()) {
        return;
      }
      if (span.last() >= during.days().first()) {
        stopIf(cancelled);
        postings = spans.postings(postings, PostingsEnum.NONE);
        collect(postings, found);
      }
    }
  }

  private void collect(Query query, LeafReaderContext segment, BitSet found) throws IOException {
    Scorer scorer =
        searcher
            .createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1)
            .scorer(segment);
    if (scorer != null) {
      collect(scorer.iterator(), found);
    }
  }

  private static void collect(DocIdSetIterator documents, BitSet found) throws IOException {
    for (int doc = documents.nextDoc(); doc != NO_MORE_DOCS; doc = documents.nextDoc()) {
      found.set(doc);
    }
  }

  static void stopIf(BooleanSupplier cancelled) {
    if (cancelled.getAsBoolean()) {
      throw new Refusal("search.cancelled");
    }
  }

  private interface PostingsVisitor {
    void visit(PostingsEnum postings) throws IOException;
  }
}
