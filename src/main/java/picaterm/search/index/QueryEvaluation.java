package picaterm.search.index;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.TermRangeQuery;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import picaterm.search.term.DaySpan;
import picaterm.search.term.Match;
import picaterm.search.term.TermPattern;
import picaterm.text.Refusal;

/**
 * One run of a query. Each part becomes a bit set of store numbers: nothing is scored, Lucene's
 * limit on clauses does not apply, and the run can be stopped between any two terms.
 */
public final class QueryEvaluation {
  /** Bounds the memory for a phrase with wildcards, at 16 bytes a place. */
  private static final int MOST_PLACES = 3_000_000;

  private final IndexSearcher searcher;
  private final BooleanSupplier cancelled;
  private final List<SegmentReader> segments;
  private final Map<TermPattern, CompiledAutomaton> compiled = new ConcurrentHashMap<>();
  private final int highest;

  public QueryEvaluation(
      IndexSearcher searcher, DocumentNumbers documentNumbers, BooleanSupplier cancelled)
      throws IOException {
    this.searcher = searcher;
    this.cancelled = cancelled;
    segments = SegmentReader.all(searcher.getIndexReader(), documentNumbers);
    highest = documentNumbers.highest(searcher.getIndexReader());
  }

  /** The store numbers of the records that match. */
  public FixedBitSet numbers(Match match) throws IOException {
    FixedBitSet found = new FixedBitSet(highest + 1);
    add(match, found);
    return found;
  }

  /** How many records match. */
  public int count(Match match) throws IOException {
    if (!(match instanceof Match.Term term && term.pattern().isLiteral())) {
      return numbers(match).cardinality();
    }
    int count = 0;
    for (SegmentReader segment : segments) {
      count += segment.count(term.field(), term.pattern().text());
    }
    return count;
  }

  private void add(Match match, FixedBitSet found) throws IOException {
    stopIf(cancelled);
    if (match instanceof Match.Term term) {
      addTerm(term, found);
    } else if (match instanceof Match.Any any) {
      for (Match part : any.parts()) {
        add(part, found);
      }
    } else if (match instanceof Match.All all) {
      FixedBitSet common = numbers(all.parts().get(0));
      for (int i = 1; i < all.parts().size() && !common.scanIsEmpty(); i++) {
        common.and(numbers(all.parts().get(i)));
      }
      found.or(common);
    } else if (match instanceof Match.Without without) {
      FixedBitSet rest = numbers(without.wanted());
      rest.andNot(numbers(without.unwanted()));
      found.or(rest);
    } else if (match instanceof Match.Sequence sequence) {
      addSequence(sequence.words(), found);
    } else if (match instanceof Match.Between range) {
      addQuery(
          TermRangeQuery.newStringRange(range.field(), range.first(), range.last(), true, true),
          found);
    } else if (match instanceof Match.During during) {
      for (SegmentReader segment : segments) {
        addDuring(during, segment, found);
      }
    } else if (match instanceof Match.Everything) {
      for (SegmentReader segment : segments) {
        segment.add(DocIdSetIterator.all(segment.leaf().reader().maxDoc()), found);
      }
    } else if (match instanceof Match.InSet set) {
      FixedBitSet living = numbers(new Match.Everything());
      set.hits().retainIn(living);
      found.or(living);
    }
  }

  private void addTerm(Match.Term term, FixedBitSet found) throws IOException {
    Share share =
        (segment, set) ->
            forEachTerm(term, segment, PostingsEnum.NONE, postings -> segment.add(postings, set));
    if (term.pattern().isLiteral()) {
      work(share, new AtomicInteger(), found);
    } else {
      inTwoThreads(share, found);
    }
  }

  private void addSequence(List<Match.Term> words, FixedBitSet found) throws IOException {
    if (words.stream().allMatch(word -> word.pattern().isLiteral())) {
      String[] texts = words.stream().map(word -> word.pattern().text()).toArray(String[]::new);
      addQuery(new PhraseQuery(words.get(0).field(), texts), found);
      return;
    }
    // Lucene's phrases want every term of a wildcard open at once; these are read one after
    // another.
    FixedBitSet candidates = numbers(Match.all(words));
    for (SegmentReader segment : candidates.scanIsEmpty() ? List.<SegmentReader>of() : segments) {
      long[] starts = starts(words.get(0), 0, candidates, segment);
      for (int i = 1; i < words.size() && starts.length > 0; i++) {
        long[] before = starts;
        starts =
            Arrays.stream(starts(words.get(i), i, candidates, segment))
                .filter(place -> Arrays.binarySearch(before, place) >= 0)
                .toArray();
      }
      for (long start : starts) {
        found.set((int) (start >> Integer.SIZE));
      }
    }
  }

  /** Where a phrase would begin that has this word at this offset: number and position, sorted. */
  private long[] starts(Match.Term word, int offset, FixedBitSet candidates, SegmentReader segment)
      throws IOException {
    LongStream.Builder places = LongStream.builder();
    int[] count = {0};
    forEachTerm(
        word,
        segment,
        PostingsEnum.POSITIONS,
        postings -> {
          while (postings.nextDoc() != NO_MORE_DOCS) {
            int number = segment.number(postings.docID());
            boolean wanted = segment.isLive(postings.docID()) && candidates.get(number);
            for (int left = wanted ? postings.freq() : 0; left > 0; left--) {
              int start = postings.nextPosition() - offset;
              if (++count[0] > MOST_PLACES) {
                throw TermPattern.tooCostly(word.pattern().position());
              }
              if (start >= 0) {
                places.add(((long) number << Integer.SIZE) + start);
              }
            }
          }
        });
    return places.build().sorted().toArray();
  }

  private void addDuring(Match.During during, SegmentReader segment, FixedBitSet found)
      throws IOException {
    TermsEnum spans = segment.terms(during.field()).iterator();
    PostingsEnum postings = null;
    for (BytesRef term = spans.next(); term != null; term = spans.next()) {
      DaySpan span = DaySpan.ofTerm(term.utf8ToString());
      if (span.first() > during.days().last()) {
        return;
      }
      if (span.last() >= during.days().first()) {
        stopIf(cancelled);
        postings = spans.postings(postings, PostingsEnum.NONE);
        segment.add(postings, found);
      }
    }
  }

  private void addQuery(Query query, FixedBitSet found) throws IOException {
    Weight weight = searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1);
    inTwoThreads(
        (segment, set) -> {
          Scorer scorer = weight.scorer(segment.leaf());
          if (scorer != null) {
            segment.add(scorer.iterator(), set);
          }
        },
        found);
  }

  /** Shares slow work with a second thread. If that thread is busy, this one does it all. */
  private void inTwoThreads(Share share, FixedBitSet found) throws IOException {
    AtomicInteger next = new AtomicInteger();
    ForkJoinTask<FixedBitSet> other =
        ForkJoinTask.adapt(() -> work(share, next, new FixedBitSet(highest + 1))).fork();
    try {
      work(share, next, found);
    } finally {
      other.quietlyJoin();
    }
    found.or(other.join());
  }

  private FixedBitSet work(Share share, AtomicInteger next, FixedBitSet found) throws IOException {
    for (int i; (i = next.getAndIncrement()) < segments.size(); ) {
      stopIf(cancelled);
      share.add(segments.get(i), found);
    }
    return found;
  }

  private void forEachTerm(
      Match.Term term, SegmentReader segment, int detail, PostingsVisitor visitor)
      throws IOException {
    if (term.pattern().isLiteral()) {
      TermsEnum one = segment.seeker(term.field());
      if (one.seekExact(new BytesRef(term.pattern().text()))) {
        visitor.visit(one.postings(null, detail));
      }
      return;
    }
    TermsEnum matching =
        compiled
            .computeIfAbsent(term.pattern(), TermPattern::compile)
            .getTermsEnum(segment.terms(term.field()));
    PostingsEnum postings = null;
    while (matching.next() != null) {
      stopIf(cancelled);
      postings = matching.postings(postings, detail);
      visitor.visit(postings);
    }
  }

  public static void stopIf(BooleanSupplier cancelled) {
    if (cancelled.getAsBoolean()) {
      throw new Refusal("search.cancelled");
    }
  }

  private interface Share {
    void add(SegmentReader segment, FixedBitSet found) throws IOException;
  }

  private interface PostingsVisitor {
    void visit(PostingsEnum postings) throws IOException;
  }
}
