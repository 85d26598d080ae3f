package picaterm.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static picaterm.store.Samples.CHANGE;
import static picaterm.store.Samples.noise;
import static picaterm.store.Samples.save;
import static picaterm.store.Samples.titled;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.record.Corpus;
import picaterm.record.PicaRecord;
import picaterm.text.Refusal;

class StoreTest {
  @TempDir Path folder;
  private Store store;

  @BeforeEach
  void create() {
    store = Store.create(folder);
  }

  @AfterEach
  void close() {
    store.close();
  }

  @Test
  void recordsAreNumberedInOrderOfEntryAndFoundByCanonicalIdn() {
    save(store, "9x", titled("Eins"));
    save(store, "1", titled("Zwei"));
    String identity = store.identity();
    reopen();
    assertThat(store.get(" 9X")).contains(new StoredRecord(1, 1, titled("Eins")));
    assertThat(store.get(2)).contains(new StoredRecord(2, 1, titled("Zwei")));
    assertThat(List.of(store.get(0), store.get(3), store.get("2"))).allMatch(it -> it.isEmpty());
    assertThat(store.identity()).isEqualTo(identity);
  }

  @Test
  void everyVersionStaysAndADeletedRecordComesBackUnderItsNumber() {
    Change deletion = new Change(Change.Kind.DELETED, "jörg", "", Instant.ofEpochSecond(-1, 7));
    save(store, "1", titled("Alt"));
    save(store, "1", titled("Neu"));
    store.write(
        transaction -> {
          transaction.delete(1, deletion);
          return null;
        });
    reopen();
    assertThat(store.get("1")).isEmpty();
    assertThat(store.numberOf("1")).hasValue(1);
    assertThat(store.count()).isZero();
    assertThat(save(store, "1", titled("Alt"))).isEqualTo(new StoredRecord(1, 4, titled("Alt")));
    assertThat(store.count()).isOne();
    assertThat(store.versions(1))
        .extracting(Version::change)
        .containsExactly(CHANGE, CHANGE, deletion, CHANGE);
    assertThat(IntStream.rangeClosed(0, 5).mapToObj(at -> store.version(1, at).orElse(null)))
        .containsExactly(null, titled("Alt"), titled("Neu"), null, titled("Alt"), null);
  }

  @Test
  void changesAreListedFromAnySequenceEvenWithinACommit() {
    store.write(
        transaction -> {
          List.of("a", "b", "c", "a").forEach(idn -> transaction.put(idn, titled(idn), CHANGE));
          assertThat(store.changedSince(2)).containsExactly(1, 3);
          return null;
        });
    save(store, "b", titled("b"));
    assertThat(store.sequence()).isEqualTo(5);
    assertThat(store.changedSince(0)).containsExactly(1, 2, 3);
    assertThat(store.changedSince(3)).containsExactly(1, 2);
    assertThat(store.changedSince(4)).containsExactly(2);
    assertThat(store.changedSince(5)).isEmpty();
  }

  @Test
  void tablesKeepTheirKeysApart() {
    store.write(
        transaction -> {
          transaction.put("draft", "erika/2", new byte[] {2});
          transaction.put("draft", "erika/1", new byte[0]);
          transaction.put("draft", "gone", new byte[] {3});
          transaction.put("drafts", "erika/3", new byte[100_000]);
          transaction.remove("draft", "gone");
          transaction.remove("draft", "never there");
          return null;
        });
    reopen();
    assertThat(store.table("draft").keys("")).containsExactly("erika/1", "erika/2");
    assertThat(store.table("draft").keys("erika/2")).containsExactly("erika/2");
    assertThat(store.table("draft").get("erika/1")).contains(new byte[0]);
    assertThat(store.table("drafts").get("erika/3")).contains(new byte[100_000]);
    assertThat(store.table("draft").get("gone")).isEmpty();
    assertThat(store.sequence()).isZero();
  }

  @Test
  void aWriteSeesItsOwnChangesWhileOthersReadOnWithoutThem() {
    store.write(
        transaction -> {
          transaction.put("1", titled("Eins"), CHANGE);
          assertThat(store.get("1")).isPresent();
          assertThat(CompletableFuture.supplyAsync(() -> store.get("1")).join()).isEmpty();
          return null;
        });
    assertThat(store.get("1")).isPresent();
  }

  @Test
  void anExceptionRollsBackAndReachesTheCaller() {
    Refusal refusal = new Refusal("store.closed", "test");
    assertThatThrownBy(
            () ->
                store.write(
                    transaction -> {
                      IntStream.range(0, 500)
                          .forEach(i -> transaction.put("n" + i, noise(i, 3000), CHANGE));
                      save(store, "nested", titled("Innen"));
                      throw refusal;
                    }))
        .isSameAs(refusal);
    assertThat(store.numberOf("nested")).isEmpty();
    assertThat(save(store, "n7", titled("Eins")).number()).isOne();
  }

  @Test
  void aFailedInnerWriteSpoilsTheOuterEvenIfCaught() {
    assertThatThrownBy(
            () ->
                store.write(
                    outer ->
                        assertThatThrownBy(
                            () ->
                                store.write(
                                    inner -> {
                                      inner.put("1", titled("Halb"), CHANGE);
                                      throw new IllegalStateException("half done");
                                    }))))
        .hasMessage("half done");
    assertThat(store.count()).isZero();
  }

  @Test
  void aTransactionEndsWithItsWrite() {
    Transaction escaped = store.write(transaction -> transaction);
    assertThatThrownBy(() -> store.write(other -> escaped.put("1", titled("Spät"), CHANGE)))
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void interruptsBreakNothingAndAreKept() {
    Thread.currentThread().interrupt();
    reopen();
    store.write(
        transaction -> {
          Thread.currentThread().interrupt();
          return transaction.put("1", noise(1, 2_000_000), CHANGE);
        });
    assertThat(store.get(1).orElseThrow().record()).isEqualTo(noise(1, 2_000_000));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(save(store, "2", titled("Zwei")).number()).isEqualTo(2);
  }

  @Test
  void readersSeeOnlyWholeCommitsWhileTheFileGrows() {
    AtomicBoolean done = new AtomicBoolean();
    CompletableFuture<?> reader =
        CompletableFuture.runAsync(
            () -> {
              while (!done.get()) {
                int last = store.lastNumber();
                assertThat(last % 20).isZero();
                store
                    .get("n" + last)
                    .ifPresent(it -> assertThat(it.record()).isEqualTo(noise(last, 3000)));
                assertThat(store.changedSince(0).length % 20).isZero();
              }
            });
    try {
      for (int batch = 0; batch < 50; batch++) {
        store.write(
            transaction -> {
              IntStream.rangeClosed(store.lastNumber() + 1, store.lastNumber() + 20)
                  .forEach(i -> transaction.put("n" + i, noise(i, 3000), CHANGE));
              return null;
            });
      }
    } finally {
      done.set(true);
    }
    reader.join();
    assertThat(store.count()).isEqualTo(1000);
  }

  @Test
  void aClosedStoreSaysSo() {
    store.close();
    assertThatThrownBy(store::count).isInstanceOf(Refusal.class).hasMessageContaining("closed");
    assertThatThrownBy(() -> save(store, "1", titled("Spät"))).hasMessageContaining("closed");
  }

  @Test
  void realRecordsComeBackExactly() {
    List<PicaRecord> records = Corpus.normalized("dnb/mixed-500.dat");
    store.write(
        transaction ->
            records.stream()
                .map(it -> transaction.put(it.idn().orElseThrow(), it, CHANGE))
                .toList());
    reopen();
    List<PicaRecord> read = new ArrayList<>();
    for (int number = 1; number <= store.lastNumber(); number++) {
      read.add(store.get(number).orElseThrow().record());
    }
    assertThat(read).isEqualTo(records);
  }

  private void reopen() {
    store.close();
    store = Store.open(folder);
  }
}
