package picaterm.search.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picaterm.search.Hits;
import picaterm.search.term.IndexField;
import picaterm.search.term.Match;
import picaterm.search.term.TermPattern;

/** An index that is large enough for two threads, in which a record has its divisors as terms. */
class QueryEvaluationTest {
  private static final int RECORDS = 50_000;
  private static final int DELETED = 11;
  private static final IndexField DIVISORS = new IndexField("divisors", "");

  @ParameterizedTest
  @CsvSource({"true, false", "true, true", "false, false"})
  void findsTheRecordsWhateverSegmentsTheyAreIn(boolean noted, boolean merged) throws IOException {
    IndexWriterConfig config = new IndexWriterConfig();
    try (IndexWriter writer =
        new IndexWriter(
            new ByteBuffersDirectory(), noted ? config.setCodec(new SegmentCodec()) : config)) {
      fill(writer);
      if (merged) {
        writer.forceMerge(1);
      }
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        DocumentNumbers numbers = new DocumentNumbers();
        assertThat(numbers.highest(reader)).isEqualTo(RECORDS);
        QueryEvaluation run = new QueryEvaluation(reader, numbers, () -> false);
        Match fifths = new Match.InSet(Hits.of(living(n -> n % 5 == 0)));
        expect(run, new Match.Everything(), n -> true);
        expect(run, term("9973"), n -> n % 9973 == 0);
        expect(run, term("9" + TermPattern.RUN), n -> n % 97 == 0 || n % 9973 == 0);
        expect(run, Match.all(List.of(term("2"), term("97"), term("3"))), n -> n % 582 == 0);
        expect(run, Match.any(List.of(term("2"), fifths)), n -> n % 2 == 0 || n % 5 == 0);
        expect(run, new Match.Without(term("97"), term("2")), n -> n % 194 == 97);
        expect(run, new Match.Without(fifths, term("3")), n -> n % 5 == 0 && n % 3 != 0);
      }
    }
  }

  /** Stretches of random length go to three segments, as they do from several threads. */
  private static void fill(IndexWriter writer) throws IOException {
    Random random = new Random(1);
    List<IndexEntries> all = List.of(new IndexEntries(), new IndexEntries(), new IndexEntries());
    IndexEntries entries = all.get(0);
    IndexEntries removals = new IndexEntries();
    for (int number = 1; number <= RECORDS; number++) {
      entries = random.nextInt(100) == 0 ? all.get(random.nextInt(all.size())) : entries;
      entries.begin(number, false);
      for (int divisor : new int[] {2, 3, 97, 9973}) {
        if (number % divisor == 0) {
          entries.term(DIVISORS, Integer.toString(divisor));
        }
      }
      if (number % DELETED == 0) {
        removals.remove(number);
      }
    }
    for (IndexEntries segment : all) {
      segment.flush(writer);
    }
    removals.flush(writer);
  }

  private static void expect(QueryEvaluation run, Match match, IntPredicate wanted)
      throws IOException {
    PagedBits found = run.numbers(match);
    int[] expected = living(wanted);
    assertThat(IntStream.range(0, 2 * RECORDS).filter(found::has).toArray()).isEqualTo(expected);
    assertThat(run.counts(List.of(match))).containsExactly(expected.length);
  }

  private static int[] living(IntPredicate wanted) {
    return IntStream.rangeClosed(1, RECORDS).filter(n -> n % DELETED != 0).filter(wanted).toArray();
  }

  private static Match term(String text) {
    return DIVISORS.term(TermPattern.literal(text));
  }
}
