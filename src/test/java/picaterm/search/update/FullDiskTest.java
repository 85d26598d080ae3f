package picaterm.search.update;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.record.Records;
import picaterm.search.Shelf;
import picaterm.text.Progress;

/** The index on a disk that takes no new file. */
class FullDiskTest {
  private static final String PERSON = "002@ $0Tp1\n003@ $02\n028A $dIda$a";

  /** More than are indexed in memory, even when four threads share them. */
  private static final int MANY = 4500;

  private final AtomicBoolean full = new AtomicBoolean();
  private Shelf shelf;

  @BeforeEach
  void open(@TempDir Path folder) {
    shelf = new Shelf(folder);
    shelf.disk =
        real ->
            new FilterDirectory(real) {
              @Override
              public IndexOutput createOutput(String name, IOContext context) throws IOException {
                if (full.get()) {
                  throw new IOException("No space left on device");
                }
                return super.createOutput(name, context);
              }
            };
    shelf.save(PERSON + "Amsel");
    shelf.reopen();
  }

  @AfterEach
  void close() {
    shelf.close();
  }

  @Test
  void savesStaySearchableAndClosingLosesNothing() {
    full.set(true);
    addTitles(300);
    shelf.save(PERSON + "Fink");
    assertThat(shelf.hits("per fink").size()).isEqualTo(301);
    shelf.reopen();
    assertThat(shelf.hits("per fink").size()).isEqualTo(301);
    full.set(false);
    shelf.reopen();
    assertThat(shelf.hits("per fink").size()).isEqualTo(301);
  }

  @Test
  void aLargeUpdateDoesNotStayInTheHeapAndIsMadeUpForWhenThereIsRoom() {
    full.set(true);
    assertThatThrownBy(() -> addTitles(MANY)).hasMessageContaining("all records are saved");
    assertThatThrownBy(() -> shelf.hits("band")).hasMessageContaining("all records are saved");
    full.set(false);
    assertThat(shelf.hits("band").size()).isEqualTo(MANY);
  }

  @Test
  void anUpdateThatFailedIsNotCommittedByClosing() {
    addTitles(MANY);
    full.set(true);
    assertThatThrownBy(() -> shelf.save(PERSON + "Fink"))
        .hasMessageContaining("all records are saved");
    full.set(false);
    shelf.reopen();
    assertThat(shelf.hits("band und per fink").size()).isEqualTo(MANY);
  }

  @Test
  void aRebuildThatFailsSaysSoAndLeavesTheOldIndex() {
    addTitles(MANY);
    full.set(true);
    assertThatThrownBy(() -> shelf.index.rebuild(Progress.NONE))
        .hasMessageContaining("all records are saved");
    assertThat(shelf.hits("band").size()).isEqualTo(MANY);
  }

  private void addTitles(int count) {
    shelf.put(
        IntStream.range(1000, 1000 + count)
            .mapToObj(idn -> Records.record("002@ $0Aa\n003@ $0" + idn + "\n021A $aBand\n028A $92"))
            .toList());
    shelf.index.catchUp(Progress.NONE);
  }
}
