package picaterm.store;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.store.Samples.CHANGE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.ChildJvm;
import picaterm.Victim;
import picaterm.record.PicaRecord;

/** Kills a process that does nothing but commit, so that many kills land inside a commit. */
class StoreKillTest {
  private static final int KILLS_PER_STORE = 4;

  /** The victim: goes on with the next step for ever, and prints OK for each that is durable. */
  public static void main(String[] arguments) {
    // Loading classes would otherwise take the time in which creation and recovery are to be hit.
    try (Store warmUp = Store.create(Path.of(arguments[1]))) {
      warmUp.write(transaction -> take(1, transaction));
    }
    System.out.println("READY");
    Path folder = Path.of(arguments[0]);
    if (!Store.exists(folder)) {
      Store.create(folder, first -> take(0, first)).close();
      System.out.println("OK");
    }
    Store store = Store.open(folder);
    for (int step = stepsIn(store); ; step++) {
      int next = step;
      store.write(transaction -> take(next, transaction));
      System.out.println("OK");
    }
  }

  @Test
  void noKillLosesAnAcknowledgedCommitOrLeavesHalfOfOne(@TempDir Path scratch) throws Exception {
    Random random = new Random(Victim.SEED);
    Path folder = scratch.resolve("store");
    Path spare = scratch.resolve("spare");
    int steps = 0;
    int acknowledged = 0;
    int unborn = 0;
    int withRedo = 0;
    for (int kill = 0; kill < Victim.KILLS; kill++) {
      if (kill % KILLS_PER_STORE == 0) {
        Victim.delete(folder);
        steps = 0;
      }
      int printed;
      var child = ChildJvm.of(StoreKillTest.class, folder.toString(), spare.toString());
      try (Victim victim = new Victim(child, scratch)) {
        int commits = kill % 2 * random.nextInt(30);
        victim.await(() -> victim.printed("READY") == 1 && victim.printed("OK") >= commits);
        assertThat(victim.killWithin(200, random)).isTrue();
        printed = victim.printed("OK");
      }
      Victim.delete(spare);
      int found = 0;
      if (Store.exists(folder)) {
        withRedo += Victim.leftRedo(folder) ? 1 : 0;
        found = verifiedSteps(Victim.copy(folder, spare));
        Victim.delete(spare);
      } else {
        unborn++;
      }
      assertThat(found - steps).as("commits after kill %d", kill).isBetween(printed, printed + 1);
      steps = found;
      acknowledged += printed;
    }
    assertThat(acknowledged).isPositive();
    System.out.printf(
        "%d kills of the store: %d acknowledged commits, %d kills in creation, %d left a redo file%n",
        Victim.KILLS, acknowledged, unborn, withRedo);
  }

  private static int verifiedSteps(Path folder) {
    try (Store store = Store.open(folder)) {
      int steps = stepsIn(store);
      Map<String, List<PicaRecord>> histories = new HashMap<>();
      for (int step = 0; step < steps; step++) {
        recordsOf(
            step, (idn, it) -> histories.computeIfAbsent(idn, any -> new ArrayList<>()).add(it));
      }
      assertThat(steps).isPositive();
      assertThat(store.count()).isEqualTo(histories.size());
      assertThat(store.changedSince(0)).hasSize(histories.size());
      assertThat(store.sequence())
          .isEqualTo(histories.values().stream().mapToLong(List::size).sum());
      histories.forEach(
          (idn, history) -> {
            int number = store.numberOf(idn).orElseThrow();
            assertThat(store.versions(number))
                .map(each -> store.version(number, each.version()).orElseThrow())
                .isEqualTo(history);
          });
      return steps;
    }
  }

  private static int stepsIn(Store store) {
    return store.table("steps").keys("").size();
  }

  private static int take(int step, Transaction transaction) {
    recordsOf(step, (idn, record) -> transaction.put(idn, record, CHANGE));
    transaction.put("steps", Integer.toString(step), new byte[0]);
    return step;
  }

  /** Every eighth step is a small import, the others are single saves. */
  private static void recordsOf(int step, BiConsumer<String, PicaRecord> receiver) {
    Random random = new Random(step * 7919L);
    for (int i = step % 8 == 0 ? 150 : 1; i > 0; i--) {
      receiver.accept(
          "n" + random.nextInt(2000), Samples.noise(random.nextLong(), random.nextInt(3000)));
    }
  }
}
