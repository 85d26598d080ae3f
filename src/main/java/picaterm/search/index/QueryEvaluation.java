package picaterm.search.index;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import picaterm.search.Hits;
import picaterm.search.term.Match;
import picaterm.search.term.TermPattern;
import picaterm.text.Refusal;

/**
 * One run of a query, as a {@link SegmentSearch} in each segment. Nothing is scored, Lucene's limit
 * on clauses does not apply, and the run can be stopped between any two terms.
 */
public final class QueryEvaluation {
  private final BooleanSupplier cancelled;
  private final List<SegmentReader> segments;
  private final Map<TermPattern, CompiledAutomaton> compiled = new ConcurrentHashMap<>();
  private final Map<Hits, PagedBits> sets = new ConcurrentHashMap<>();

  public QueryEvaluation(
      IndexReader reader, DocumentNumbers documentNumbers, BooleanSupplier cancelled)
      throws IOException {
    this.cancelled = cancelled;
    segments = SegmentReader.all(reader, documentNumbers);
  }

  /** The store numbers of the records that match. */
  public PagedBits numbers(Match match) throws IOException {
    stopIf(cancelled);
    PagedBits found = new PagedBits();
    TwoThreads.forEach(
        segments,
        segment -> {
          PagedBits documents = in(segment).documents(match);
          synchronized (found) {
            segment.addNumbers(documents, found);
          }
        });
    return found;
  }

  /** How many records each match finds. Quickest if their terms ascend. */
  public int[] counts(List<Match> matches) throws IOException {
    int[] counts = new int[matches.size()];
    TwoThreads.forEach(
        segments,
        segment -> {
          SegmentSearch search = in(segment);
          for (int i = 0; i < counts.length; i++) {
            int count = search.count(matches.get(i));
            synchronized (counts) {
              counts[i] += count;
            }
          }
        });
    return counts;
  }

  private SegmentSearch in(SegmentReader segment) {
    return new SegmentSearch(
        segment,
        new TermPostings(
            segment, pattern -> compiled.computeIfAbsent(pattern, TermPattern::compile), cancelled),
        hits -> sets.computeIfAbsent(hits, Hits::bits));
  }

  public static void stopIf(BooleanSupplier cancelled) {
    if (cancelled.getAsBoolean()) {
      throw new Refusal("search.cancelled");
    }
  }
}
