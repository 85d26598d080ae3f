package picaterm.search.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.NavigableSet;
import java.util.Random;
import java.util.TreeSet;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.util.BytesRef;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picaterm.search.term.IndexField;

class PrecedingTermsTest {
  @ParameterizedTest
  @CsvSource({"ab, 0", "0123456789x, 0", "az ω中, 0", "ab, 200"})
  void findsWhatASortedSetWould(String letters, int sharedLength) throws IOException {
    Random random = new Random(letters.hashCode());
    String shared = "m".repeat(sharedLength);
    NavigableSet<BytesRef> all = new TreeSet<>();
    try (IndexWriter writer =
        new IndexWriter(new ByteBuffersDirectory(), new IndexWriterConfig())) {
      IndexEntries entries = new IndexEntries();
      for (int number = 1; number <= 3000; number++) {
        String term = shared + word(random, letters);
        all.add(new BytesRef(term));
        entries.begin(number, false);
        entries.term(new IndexField("key", ""), term);
        if (number % 1000 == 0) {
          entries.flush(writer);
        }
      }
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        for (int i = 0; i < 200; i++) {
          BytesRef place = new BytesRef((i % 10 == 0 ? "" : shared) + word(random, letters + "!~"));
          int count = 1 + random.nextInt(60);
          assertThat(
                  PrecedingTerms.of(MultiTerms.getTerms(reader, "key").iterator(), place, 0, count))
              .isEqualTo(all.headSet(place, false).descendingSet().stream().limit(count).toList());
        }
      }
    }
  }

  private static String word(Random random, String letters) {
    StringBuilder word = new StringBuilder();
    for (int left = 1 + random.nextInt(12); left > 0; left--) {
      word.append(letters.charAt(random.nextInt(letters.length())));
    }
    return word.toString();
  }
}
