package picaterm.search.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.apache.lucene.util.IOUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.record.Corpus;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.search.Browser;
import picaterm.search.IndexTerm;
import picaterm.search.Scope;
import picaterm.search.SearchKey;
import picaterm.search.Shelf;
import picaterm.text.Progress;

/** For random queries, the index finds what a plain scan of the records finds. */
class RandomQueriesTest {
  private static final int QUERIES = 150;
  private static final int TERMS_PER_KEY = 6;

  private final Set<String> keysWithHits = new HashSet<>();

  @TempDir Path folder;

  @Test
  void onRealRecords() throws IOException {
    compareAfterEditsDeletesAndARebuild(Corpus.normalized("dnb/mixed-500.dat"));
  }

  @Test
  void onMadeUpRecords() throws IOException {
    compareAfterEditsDeletesAndARebuild(new MadeUpRecords(4).take(400));
    assertThat(keysWithHits)
        .containsAll(PlainTerms.TABLE.list().stream().map(SearchKey::name).toList());
  }

  @Test
  void everyKeysScanListsTermsThatFindTheirCount() {
    try (Shelf shelf = new Shelf(folder)) {
      shelf.put(new MadeUpRecords(5).take(200));
      shelf.index.catchUp(Progress.NONE);
      Browser browser = shelf.index.browser(shelf.context(Scope.ALL, 1));
      for (SearchKey key : shelf.index.keys()) {
        if (key.routine().canBeBrowsed()) {
          List<IndexTerm> terms = browser.from(key, "", 5);
          assertThat(terms)
              .as(key.name())
              .isNotEmpty()
              .allMatch(term -> shelf.hits(term.query()).size() == term.hits());
          String first = terms.get(0).term();
          assertThat(browser.completions(key, first.substring(0, 1), 5))
              .as(key.name())
              .contains(first.substring(1));
        }
      }
    }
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

  private void compare(Shelf shelf, List<PicaRecord> records, long seed) {
    List<PlainTerms> scanned = records.stream().map(PlainTerms::new).toList();
    PlainScan scan = new PlainScan(seed, scanned);
    int withHits = 0;
    for (int i = 0; i < QUERIES; i++) {
      withHits += findsTheSame(shelf, scanned, scan.next(2)) ? 1 : 0;
    }
    assertThat(withHits).isGreaterThan(QUERIES / 2);
    for (SearchKey key : shelf.index.keys()) {
      for (int i = 0; i < TERMS_PER_KEY; i++) {
        if (scan.term(key).filter(term -> findsTheSame(shelf, scanned, term)).isPresent()) {
          keysWithHits.add(key.name());
        }
      }
    }
  }

  /** Returns whether there were hits. */
  private static boolean findsTheSame(Shelf shelf, List<PlainTerms> scanned, PlainScan.Case query) {
    List<String> expected =
        scanned.stream()
            .filter(query.finds())
            .map(each -> each.record.idn().orElseThrow())
            .toList();
    assertThat(shelf.find(query.query()))
        .as(query.query())
        .containsExactlyInAnyOrderElementsOf(expected);
    return !expected.isEmpty();
  }
}
