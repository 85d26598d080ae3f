package picaterm.search.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.junit.jupiter.api.Test;
import picaterm.record.PicaRecord;

class ShelfmarkTermsTest {
  @Test
  void aWalkJoinsAllSegmentsInOrderWithoutRemovedRecords() throws IOException {
    Random random = new Random(701);
    Map<Integer, String> marks = new TreeMap<>();
    try (IndexWriter writer =
        new IndexWriter(
            new ByteBuffersDirectory(),
            new IndexWriterConfig().setMergePolicy(NoMergePolicy.INSTANCE))) {
      IndexEntries entries = new IndexEntries();
      for (int number = 1; number <= 120; number++) {
        marks.put(number, "ABC".charAt(random.nextInt(3)) + "." + random.nextInt(30));
        entries.begin(number, false);
        ShelfmarkTerms.add(entries, PicaRecord.EMPTY, "1", marks.get(number));
        if (number % 6 == 0) {
          int earlier = 1 + random.nextInt(number);
          entries.flush(writer);
          entries.remove(earlier);
          entries.flush(writer);
          marks.remove(earlier);
        }
      }
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        assertThat(reader.leaves()).hasSizeGreaterThan(10);
        for (String beginning : List.of("", "0", "A", "A.1", "B.", "C.2", "C.9", "D")) {
          assertThat(walk(reader, "1", beginning))
              .as(beginning)
              .isEqualTo(
                  marks.entrySet().stream()
                      .filter(mark -> mark.getValue().startsWith(beginning))
                      .sorted(Map.Entry.comparingByValue())
                      .map(Map.Entry::getKey)
                      .toList());
          assertThat(walk(reader, "", beginning)).isEmpty();
          assertThat(walk(reader, "2", beginning)).isEmpty();
        }
      }
    }
  }

  private static List<Integer> walk(DirectoryReader reader, String library, String beginning)
      throws IOException {
    List<Integer> numbers = new ArrayList<>();
    ShelfmarkTerms.walk(
        reader, library, ShelfmarkTerms.beginning(beginning), number -> !numbers.add(number));
    return numbers;
  }
}
