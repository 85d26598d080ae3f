package picaterm.store;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.store.Samples.CHANGE;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.text.Message;

/** Others commit in the middle of a long reading, which goes on seeing the store as it was. */
class SnapshotReadingTest {
  private static final int RECORDS = 300;

  @TempDir Path folder;

  @Test
  void aRehearsalSeesItsOwnChangesAndNotThoseOfOthers() {
    try (Store store = Store.create(folder)) {
      saveAll(store, 0);
      store.rehearse(
          transaction -> {
            transaction.put("tried", Samples.noise(1, 100), CHANGE);
            saveAll(store, 1000);
            saveAll(store, 2000);
            assertThat(store.get("tried")).isPresent();
            for (int i = 0; i < RECORDS; i++) {
              assertThat(store.get("n" + i).orElseThrow().record())
                  .isEqualTo(Samples.noise(i, 500));
            }
          });
      assertThat(store.get("tried")).isEmpty();
      assertThat(store.versions(1)).hasSize(3);
    }
  }

  @Test
  void theAuditLetsCommitsPassAndDoesNotTakeThemForDamage() throws IOException {
    String value = "a value that is about to be damaged";
    Store.create(folder, first -> first.put("table", "key", value.getBytes(StandardCharsets.UTF_8)))
        .close();
    Path file = folder.resolve("store.db");
    byte[] bytes = Files.readAllBytes(file);
    bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf(value)]++;
    Files.write(file, bytes);
    try (Store store = Store.open(folder)) {
      saveAll(store, 0);
      List<Message> findings =
          store.damageBesideRecords(
              (table, key) -> {
                saveAll(store, 1000);
                return Message.verbatim(key);
              });
      assertThat(findings).containsExactly(Message.of("store.is-damaged", Message.verbatim("key")));
      assertThat(store.versions(1)).hasSize(2);
    }
  }

  private static void saveAll(Store store, int seed) {
    CompletableFuture.runAsync(
            () ->
                store.write(
                    transaction -> {
                      for (int i = 0; i < RECORDS; i++) {
                        transaction.put("n" + i, Samples.noise(seed + i, 500), CHANGE);
                      }
                      return true;
                    }))
        .orTimeout(1, TimeUnit.MINUTES)
        .join();
  }
}
