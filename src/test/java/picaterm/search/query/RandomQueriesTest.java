package picaterm.search.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.lucene.util.IOUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.record.Corpus;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.search.Shelf;
import picaterm.search.query.PlainScan.Scanned;
import picaterm.text.Progress;

/** For random queries, the index finds what a plain scan of the records finds. */
class RandomQueriesTest {
  private static final int QUERIES = 300;

  @TempDir Path folder;

  @Test
  void onRealRecords() throws IOException {
    compareAfterEditsDeletesAndARebuild(Corpus.normalized("dnb/mixed-500.dat"));
  }

  @Test
  void onMadeUpRecords() throws IOException {
    compareAfterEditsDeletesAndARebuild(new MadeUpRecords(4).take(400));
  }

  private void compareAfterEditsDeletesAndARebuild(List<PicaRecord> first) throws IOException {
    List<PicaRecord> records = new ArrayList<>(first);
    try (Shelf shelf = new Shelf(folder)) {
      shelf.put(records);
      shelf.index.catchUp(Progress.NONE);
      compare(shelf, records, 1);

      Random random = new Random(2);
      for (int i = 0; i < 60; i++) {
        int at = random.nextInt(records.size());
        Field title =
            records
                .get(random.nextInt(records.size()))
                .field("021A")
                .orElse(Field.of("021A", 'a', "Grüne Moos-Karte"));
        records.set(at, records.get(at).without("033A").with(title));
        shelf.put(List.of(records.get(at)));
        shelf.index.catchUp(Progress.NONE);
      }
      for (int i = 0; i < 40; i++) {
        shelf.delete(records.remove(random.nextInt(records.size())).idn().orElseThrow());
      }
      compare(shelf, records, 3);

      shelf.index.close();
      IOUtils.rm(shelf.indexFolder);
      shelf.open(Progress.NONE);
      compare(shelf, records, 3);
    }
  }

  private static void compare(Shelf shelf, List<PicaRecord> records, long seed) {
    List<Scanned> scanned = records.stream().map(Scanned::new).toList();
    PlainScan scan = new PlainScan(seed, scanned);
    int withHits = 0;
    for (int i = 0; i < QUERIES; i++) {
      PlainScan.Case next = scan.next(2);
      List<String> expected =
          scanned.stream()
              .filter(next.finds())
              .map(each -> each.record.idn().orElseThrow())
              .toList();
      assertThat(shelf.find(next.query()))
          .as(next.query())
          .containsExactlyInAnyOrderElementsOf(expected);
      withHits += expected.isEmpty() ? 0 : 1;
    }
    assertThat(withHits).isGreaterThan(QUERIES / 2);
  }
}
