package picaterm.search.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.apache.lucene.index.CheckIndex;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picaterm.search.term.IndexField;

class IndexEntriesTest {
  /** The first two have the same hash. */
  private static final List<String> ODD = List.of("an", "c0", "ω", "𝄞", "\uFFFD", "x".repeat(240));

  /** With the large vocabulary, words repeat so seldom that they are not looked up. */
  @ParameterizedTest
  @CsvSource({"2000, 3000, 2", "4000, 200000, 20"})
  void aSegmentHoldsEveryWordAtItsPlaceAndPassesLucenesCheck(
      int records, int vocabulary, int oddOneIn) throws IOException {
    Random random = new Random(4000);
    Map<String, List<String>> expected = new TreeMap<>();
    IndexEntries entries = new IndexEntries();
    for (int number = 1; number <= records; number++) {
      entries.begin(3 * number, false);
      int position = 0;
      for (int values = random.nextInt(4); values > 0; values--) {
        TermLog words = entries.nextValue(new IndexField("words", ""));
        position++;
        for (int left = 1 + random.nextInt(6); left > 0; left--) {
          String word =
              random.nextInt(oddOneIn) == 0
                  ? ODD.get(random.nextInt(ODD.size()))
                  : "w" + random.nextInt(vocabulary);
          words.add(word);
          expected
              .computeIfAbsent(word, any -> new ArrayList<>())
              .add(3 * number + "@" + ++position);
        }
      }
    }
    Directory directory = new ByteBuffersDirectory();
    try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
      entries.flush(writer);
    }
    try (DirectoryReader reader = DirectoryReader.open(directory);
        CheckIndex check = new CheckIndex(directory)) {
      assertThat(places(reader.leaves().get(0).reader())).isEqualTo(expected);
      assertThat(check.checkIndex().clean).isTrue();
    }
  }

  private static Map<String, List<String>> places(LeafReader segment) throws IOException {
    Map<String, List<String>> places = new TreeMap<>();
    NumberRuns numbers = new DocumentNumbers().in(segment);
    for (TermsEnum terms = segment.terms("words").iterator(); terms.next() != null; ) {
      List<String> own = new ArrayList<>();
      PostingsEnum postings = terms.postings(null, PostingsEnum.POSITIONS);
      while (postings.nextDoc() != PostingsEnum.NO_MORE_DOCS) {
        for (int left = postings.freq(); left > 0; left--) {
          own.add(numbers.of(postings.docID()) + "@" + postings.nextPosition());
        }
      }
      places.put(terms.term().utf8ToString(), own);
    }
    return places;
  }
}
