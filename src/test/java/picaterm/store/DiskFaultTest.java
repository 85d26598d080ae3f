package picaterm.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static picaterm.store.Samples.CHANGE;
import static picaterm.store.Samples.noise;
import static picaterm.store.Samples.save;
import static picaterm.store.Samples.titled;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picaterm.record.PicaRecord;
import picaterm.store.file.FaultyDisk;
import picaterm.store.file.FolderLock;
import picaterm.store.file.RedoFile;
import picaterm.text.Refusal;

/** Fails each step of a commit in turn, with a small record and with one that grows the file. */
class DiskFaultTest {
  private static final int GROWING = 1_400_000;

  @TempDir Path scratch;

  @ParameterizedTest
  @ValueSource(ints = {100, GROWING})
  void aFullDiskLosesNothingAndWritingGoesOnOnceThereIsSpace(int size) {
    PicaRecord record = noise(1, size);
    Set<Boolean> outcomes = new HashSet<>();
    boolean stepLeft = true;
    for (int steps = 0; stepLeft; steps++) {
      FaultyDisk disk = new FaultyDisk();
      Path folder = storeWithOneRecord("full" + steps);
      boolean acknowledged;
      try (Store store = Store.open(folder, disk)) {
        disk.fillAfter(steps);
        acknowledged = tryChange(store, record);
        assertWhole(store, record, acknowledged);
        stepLeft = disk.hasFailed();
        disk.fillAfter(0);
        assertThatThrownBy(() -> save(store, "3", titled("Kein Platz")))
            .isInstanceOf(Refusal.class)
            .hasMessageContaining("Not saved")
            .hasMessageContaining(folder.toString())
            .hasMessageContaining("full");
        disk.free();
        save(store, "1", titled("Danach"));
      }
      try (Store store = Store.open(folder)) {
        assertThat(store.get("1").orElseThrow().record()).isEqualTo(titled("Danach"));
        assertThat(store.get("2").isPresent()).isEqualTo(acknowledged);
        assertThat(store.get("3")).isEmpty();
      }
      outcomes.add(acknowledged);
    }
    assertThat(outcomes).containsOnly(true, false);
  }

  @ParameterizedTest
  @ValueSource(ints = {100, GROWING})
  void aPowerCutAtAnyStepAndAnotherDuringRecoveryLeaveAllOrNothing(int size) throws IOException {
    PicaRecord record = noise(1, size);
    Random random = new Random(size);
    int healed = 0;
    for (int round = 0; ; round++) {
      Path folder = storeWithOneRecord("cut" + round);
      FaultyDisk disk = new FaultyDisk();
      boolean acknowledged;
      try (Store store = Store.open(folder, disk)) {
        disk.dieAfter(round / 2);
        acknowledged = tryChange(store, record);
      }
      disk.losePower(random);

      FaultyDisk again = new FaultyDisk();
      again.dieAfter(random.nextInt(4));
      boolean there;
      try (Store store = Store.open(folder, again)) {
        there = acknowledged || store.numberOf("2").isPresent();
        assertWhole(store, record, there);
      }
      again.losePower(random);
      healed += again.hasFailed() ? 1 : 0;

      try (Store store = Store.open(folder)) {
        assertWhole(store, record, there);
        assertThat(save(store, "3", titled("Danach")).number()).isEqualTo(there ? 3 : 2);
      }
      if (!disk.hasFailed()) {
        break;
      }
    }
    assertThat(healed).isPositive();
  }

  @Test
  void aCreationThatFailsLeavesNoStoreAndCanBeRepeated() {
    FaultyDisk disk = new FaultyDisk();
    disk.fillAfter(2);
    assertThatThrownBy(() -> Store.create(scratch, first -> {}, disk)).hasMessageContaining("full");
    assertThatThrownBy(() -> Store.create(scratch, first -> first.delete(1, CHANGE)))
        .isInstanceOf(IllegalArgumentException.class);
    assertThat(scratch.toFile().list()).containsOnly(FolderLock.NAME, RedoFile.NAME);
    try (Store store = Store.create(scratch, first -> first.put("1", titled("Eins"), CHANGE))) {
      assertThat(store.count()).isOne();
    }
  }

  @Test
  void theRedoFileOfAnotherStoreOrOfAnOlderCommitIsIgnored() throws IOException {
    Path folder = storeWithOneRecord("own");
    FaultyDisk disk = new FaultyDisk();
    try (Store store = Store.open(folder, disk)) {
      disk.dieAfter(2);
      save(store, "1", titled("Im Redo"));
    }
    byte[] redo = Files.readAllBytes(folder.resolve(RedoFile.NAME));
    try (Store store = Store.open(folder)) {
      assertThat(save(store, "1", titled("Später")).version()).isEqualTo(3);
    }
    Path other = storeWithOneRecord("other");
    Files.write(folder.resolve(RedoFile.NAME), redo);
    Files.write(other.resolve(RedoFile.NAME), redo);
    try (Store own = Store.open(folder);
        Store foreign = Store.open(other)) {
      assertThat(own.get(1).orElseThrow().record()).isEqualTo(titled("Später"));
      assertThat(foreign.get(1).orElseThrow().record()).isEqualTo(titled("Vorher"));
    }
  }

  private Path storeWithOneRecord(String name) {
    Path folder = scratch.resolve(name);
    Store.create(folder, first -> first.put("1", titled("Vorher"), CHANGE)).close();
    return folder;
  }

  private static boolean tryChange(Store store, PicaRecord record) {
    try {
      return store.write(
          transaction -> {
            transaction.put("1", titled("Nachher"), CHANGE);
            transaction.put("2", record, CHANGE);
            transaction.put("side", "key", new byte[] {1});
            return true;
          });
    } catch (Refusal e) {
      assertThat(e).hasMessageContaining("Not saved");
      return false;
    }
  }

  private static void assertWhole(Store store, PicaRecord record, boolean changed) {
    assertThat(store.version(1, 1)).contains(titled("Vorher"));
    assertThat(store.get(1).orElseThrow().record())
        .isEqualTo(titled(changed ? "Nachher" : "Vorher"));
    assertThat(store.get("2").map(StoredRecord::record).orElse(null))
        .isEqualTo(changed ? record : null);
    assertThat(store.table("side").get("key").isPresent()).isEqualTo(changed);
    assertThat(store.changedSince(1)).hasSize(changed ? 2 : 0);
  }
}
