package picaterm.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static picaterm.store.Samples.CHANGE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.store.recovery.TableKeeper;
import picaterm.store.recovery.WorkFolder;
import picaterm.text.Progress;
import picaterm.text.Refusal;

class BackupWhileSavingTest {
  private static final int RECORDS = 600;
  private Path scratch;
  private Path backup;
  private Store store;

  @BeforeEach
  void fill(@TempDir Path folder) {
    scratch = folder;
    backup = scratch.resolve("backup");
    store = Store.create(scratch.resolve("store"));
    saveAll(1, 0);
  }

  @AfterEach
  void close() {
    store.close();
  }

  private void saveAll(int step, int seed) {
    store.write(
        transaction -> {
          for (int i = 0; i < RECORDS; i += step) {
            transaction.put("n" + i, Samples.noise(seed + i, 2000), CHANGE);
          }
          return true;
        });
  }

  private int backUp(Progress progress) {
    return store.backUp(backup, TableKeeper.NONE, finding -> {}, progress);
  }

  @Test
  void commitsGoOnAndTheCopyIsTheFileAsItWas() throws IOException {
    byte[] before = Files.readAllBytes(scratch.resolve("store/store.db"));
    AtomicInteger commits = new AtomicInteger();
    int count =
        backUp(
            (job, done, total) -> {
              if (job.key().equals("store.copying")) {
                saveAll(20, commits.incrementAndGet());
              }
            });
    assertThat(count).isEqualTo(RECORDS);
    assertThat(store.versions(1)).hasSize(1 + commits.get()).hasSizeGreaterThan(4);
    assertThat(backup).hasBinaryContent(before);
  }

  @Test
  void aStoppedBackupLeavesTheEarlierOneAndNothingElse() throws IOException {
    store.backUp(backup);
    byte[] earlier = Files.readAllBytes(backup);
    saveAll(20, 1);
    assertThatThrownBy(() -> backUp((job, done, total) -> store.close()))
        .isInstanceOf(Refusal.class);
    assertThat(backup).hasBinaryContent(earlier);
    assertThat(scratch).isDirectoryNotContaining("glob:**/.picaterm-*");
  }

  @Test
  void clearsWhatKilledJobsLeftAndNotWhatRunningOnesWrite() throws IOException {
    Path killed = scratch.resolve(".picaterm-1");
    Files.createFile(Files.createDirectories(killed.resolve("locks")).resolve("taken"));
    Path starting = Files.createDirectory(scratch.resolve(".picaterm-2"));
    Path written = Files.createFile(scratch.resolve(".picaterm-3a.part"));
    Path old = Files.createFile(scratch.resolve(".picaterm-4.part"));
    Path foreign = Files.createFile(scratch.resolve("thesis.part"));
    Files.setLastModifiedTime(old, FileTime.fromMillis(0));
    Files.setLastModifiedTime(foreign, FileTime.fromMillis(0));
    try (WorkFolder running = new WorkFolder(scratch)) {
      store.backUp(backup);
      assertThat(scratch.toFile().listFiles())
          .extracting(file -> file.toPath())
          .containsExactlyInAnyOrder(
              backup, scratch.resolve("store"), starting, written, foreign, running.path());
    }
  }
}
