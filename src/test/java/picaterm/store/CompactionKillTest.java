package picaterm.store;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.store.Samples.CHANGE;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.ChildJvm;
import picaterm.Victim;
import picaterm.store.recovery.Compaction;
import picaterm.store.recovery.TableKeeper;
import picaterm.text.Progress;

/** Kills a process that compacts a store again and again, and makes free space in between. */
class CompactionKillTest {
  private static final int RECORDS = 40;
  private static final int VERSIONS = 12;

  /** The victim. It prints OK after each compaction that has replaced the file. */
  public static void main(String[] arguments) {
    Path folder = Path.of(arguments[0]);
    while (true) {
      waste(folder);
      Compaction.Sizes sizes = compact(folder);
      System.out.println(sizes.after() < sizes.before() ? "OK" : "SAME");
    }
  }

  private static Compaction.Sizes compact(Path folder) {
    return new Compaction(folder, "index", Progress.NONE).run();
  }

  private static void waste(Path folder) {
    try (Store store = Store.open(folder)) {
      store.write(
          transaction -> {
            transaction.put("drafts", "large", new byte[1_500_000]);
            transaction.remove("drafts", "large");
            return true;
          });
    }
  }

  @Test
  void noKillLosesAVersionAndTheNextRunClearsUp(@TempDir Path scratch) throws Exception {
    Path folder = scratch.resolve("store");
    String identity;
    try (Store store =
        Store.create(
            folder,
            first -> {
              for (int i = 0; i < RECORDS * VERSIONS; i++) {
                first.put("n" + i % RECORDS, Samples.noise(i, 300), CHANGE);
              }
              first.put("drafts", "small", new byte[] {7});
            })) {
      identity = store.identity();
    }
    Random random = new Random(Victim.SEED);
    int leftovers = 0;
    for (int kill = 0; kill < Victim.KILLS; kill++) {
      var child = ChildJvm.of(CompactionKillTest.class, folder.toString());
      try (Victim victim = new Victim(child, scratch)) {
        victim.await(() -> victim.printed("OK") + victim.printed("SAME") > 0);
        long end = System.nanoTime() + random.nextInt(400) * 1_000_000L;
        victim.await(() -> System.nanoTime() - end > 0);
        assertThat(victim.killWithin(1, random)).isTrue();
        assertThat(victim.printed("SAME")).isZero();
      }
      try (var left = Files.newDirectoryStream(folder, ".picaterm-*")) {
        leftovers += left.iterator().hasNext() ? 1 : 0;
      }
      verify(folder, identity);
    }
    compact(folder);
    verify(folder, identity);
    assertThat(folder)
        .isDirectoryNotContaining(each -> Files.exists(each.resolve("locks/taken")))
        .isDirectoryNotContaining(each -> Files.exists(each.resolve("store.db")));
    System.out.printf("%d kills of compact: %d left a work folder%n", Victim.KILLS, leftovers);
  }

  private static void verify(Path folder, String identity) {
    try (Store store = Store.open(folder)) {
      assertThat(store.identity()).isEqualTo(identity);
      assertThat(store.sequence()).isEqualTo(RECORDS * VERSIONS);
      assertThat(store.damageBesideRecords(TableKeeper.NONE)).isEmpty();
      assertThat(store.table("drafts").get("small").orElseThrow()).containsExactly(7);
      for (int i = 0; i < RECORDS * VERSIONS; i++) {
        assertThat(store.version(store.numberOf("n" + i % RECORDS).orElseThrow(), 1 + i / RECORDS))
            .contains(Samples.noise(i, 300));
      }
    }
  }
}
