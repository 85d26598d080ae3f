package picaterm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.ChildJvm;
import picaterm.Victim;
import picaterm.catalog.Catalog;
import picaterm.catalog.User;
import picaterm.record.Idn;
import picaterm.record.PicaRecord;
import picaterm.record.Records;
import picaterm.store.Store;
import picaterm.store.Version;
import picaterm.store.tree.StagedVersions;
import picaterm.text.Progress;

/**
 * Kills the real program while it creates, recovers, saves, imports, changes a set and indexes.
 * Each round writes titles that name the round and their place in it, so the catalogue shows how
 * far a round got.
 */
class KillTest {
  private static final int ROUNDS_PER_CATALOG = 6;
  private static final int SAVES = 2000;
  private static final int IMPORTED = 1500;
  private static final int IN_BATCH = 1300;

  /** Makes a record heavy enough that a file is loaded in several batches. */
  private static final String BALLAST = "037A " + "$a" + ".".repeat(3600);

  private static final User READER = new User("test", "1140", 1);

  @TempDir Path scratch;
  private final Random random = new Random(Victim.SEED);

  /** The titles that were found after each round on the present catalogue, in written order. */
  private final Map<String, List<String>> kept = new HashMap<>();

  private int kills;
  private int saves;
  private int partImports;
  private int unborn;

  @Test
  void noKillLosesAnAcknowledgedSaveOrDamagesStoreOrIndex() throws Exception {
    for (int round = 0; kills < Victim.KILLS; round++) {
      if (round % ROUNDS_PER_CATALOG == 0) {
        Victim.delete(folder());
        kept.clear();
      }
      // Every third round dies while it starts: the first in creation, the others in recovery.
      boolean early = round % 3 == 0;
      if (round % 2 == 0) {
        killSaving("runde" + round, early);
      } else {
        killImporting("runde" + round, early);
      }
    }
    assertThat(saves).isPositive();
    System.out.printf(
        "%d kills of picaterm: %d acknowledged saves, %d imports cut between batches, %d kills in creation%n",
        kills, saves, partImports, unborn);
  }

  /** The script adds a word to every title, takes that back, and so on. */
  @Test
  void noKillLeavesHalfABatch() throws Exception {
    List<PicaRecord> books =
        IntStream.range(0, IN_BATCH)
            .mapToObj(i -> Idn.complete(Integer.toString(50_000_000 + i)))
            .map(idn -> Records.record("002@ $0Aa\n003@ $0" + idn + "\n011@ $a1950\n021A $aMoos"))
            .toList();
    String script = "f tit moos\ners 4000 \"Moos\" \"Moos Farn\"\nj\ners zurueck\n".repeat(50);
    int dropped = 0;
    int completed = 0;
    while (kills < Victim.KILLS) {
      Victim.delete(folder());
      Catalog.create(folder(), books, READER, Clock.systemUTC());
      int acknowledged;
      try (Victim victim = start("run", script)) {
        int wanted = 1 + random.nextInt(2);
        victim.await(() -> victim.printed("OK") >= wanted);
        // Only a few of a batch's commits come after it counts, so the moment goes by commits.
        long until = commits() + 1 + random.nextInt(10);
        victim.await(() -> commits() >= until);
        assertThat(victim.killWithin(20, random)).isTrue();
        kills++;
        acknowledged = victim.printed("OK");
      }
      boolean cut;
      int batches;
      try (Store store = Store.open(folder())) {
        cut = StagedVersions.isUnfinished(store.table(StagedVersions.TABLE));
        batches = store.get(1).orElseThrow().version() - 1;
        completed += cut && store.sequence() < (batches + 1L) * IN_BATCH ? 1 : 0;
        dropped += cut && batches == acknowledged ? 1 : 0;
      }
      assertThat(batches).isBetween(acknowledged, acknowledged + 1);
      verifyBatches(batches);
    }
    System.out.printf(
        "%d kills in batches: %d dropped, %d completed at the next start%n",
        kills, dropped, completed);
  }

  private void verifyBatches(int batches) {
    boolean changed = batches % 2 == 1;
    try (Catalog catalog = Catalog.open(folder(), Clock.systemUTC(), Progress.NONE)) {
      for (int number = 1; number <= IN_BATCH; number++) {
        assertThat(catalog.history().versions(number)).hasSize(batches + 1);
        assertThat(title(catalog.get(number).orElseThrow().record()))
            .isEqualTo(changed ? "Moos Farn" : "Moos");
      }
      assertThat(hits(catalog, "tit farn")).hasSize(changed ? IN_BATCH : 0);
      assertThat(catalog.verify(false, finding -> {}, Progress.NONE).faults()).isZero();
    }
  }

  /** The count in the store's header. */
  private long commits() throws IOException {
    try (var in = Files.newInputStream(folder().resolve("store.db"))) {
      return ByteBuffer.wrap(in.readNBytes(36)).getLong(28);
    }
  }

  private void killSaving(String round, boolean early) throws Exception {
    List<String> titles =
        IntStream.range(0, SAVES)
            .mapToObj(i -> round + " nr" + i / 2 + (i % 2 == 0 ? " entwurf" : " fertig"))
            .toList();
    StringBuilder script = new StringBuilder();
    for (String title : titles) {
      script.append(title.endsWith("entwurf") ? "e" : "k");
      script.append("\n0500 Daxe\n4000 ").append(title).append("\n.\n");
    }
    int acknowledged;
    try (Victim victim = start("run", script.toString())) {
      int wanted = 1 + random.nextInt(30);
      victim.await(() -> early ? hasLocked() : victim.printed("OK") >= wanted);
      kills += victim.killWithin(early ? 1500 : 300, random) ? 1 : 0;
      acknowledged = victim.printed("OK");
    }
    assertThat(verify(round, titles)).as(round).isBetween(acknowledged, acknowledged + 1);
    saves += acknowledged;
  }

  private void killImporting(String round, boolean early) throws Exception {
    List<String> titles = IntStream.range(0, IMPORTED).mapToObj(i -> round + " nr" + i).toList();
    StringBuilder records = new StringBuilder();
    for (int i = 0; i < IMPORTED; i++) {
      String idn = Idn.complete(Integer.toString(50_000_000 + kept.size() * IMPORTED + i));
      records.append(
          "002@ $0Aau\n003@ $0%s\n021A $a%s\n%s\n\n".formatted(idn, titles.get(i), BALLAST));
    }
    long size = storeSize();
    boolean killed;
    try (Victim victim = start("import", records.toString())) {
      victim.await(() -> early ? hasLocked() : size < storeSize());
      killed = victim.killWithin(1500, random);
    }
    int found = verify(round, titles);
    assertThat(found).as(round).isBetween(killed ? 0 : IMPORTED, IMPORTED);
    kills += killed ? 1 : 0;
    partImports += found > 0 && found < IMPORTED ? 1 : 0;
  }

  /** Checks store and index, and returns how many of the round's titles were written. */
  private int verify(String round, List<String> titles) throws Exception {
    if (!Catalog.exists(folder())) {
      assertThat(kept).isEmpty();
      unborn++;
      return 0;
    }
    Path copy = Victim.copy(folder(), scratch.resolve("copy"));
    Map<String, List<String>> written = new HashMap<>();
    Map<String, List<Integer>> numbers = new HashMap<>();
    try (Store store = Store.open(copy)) {
      for (int number = 1; number <= store.lastNumber(); number++) {
        for (Version version : store.versions(number)) {
          String title = title(store.version(number, version.version()).orElseThrow());
          written.computeIfAbsent(roundOf(title), any -> new ArrayList<>()).add(title);
        }
        PicaRecord record = store.get(number).orElseThrow().record();
        assertThat(store.numberOf(record.idn().orElseThrow())).hasValue(number);
        numbers.computeIfAbsent(roundOf(title(record)), any -> new ArrayList<>()).add(number);
      }
    }
    int found = written.getOrDefault(round, List.of()).size();
    kept.put(round, titles.subList(0, found));
    try (Catalog catalog = Catalog.open(copy, Clock.systemUTC(), Progress.NONE)) {
      kept.forEach(
          (each, expected) -> {
            assertThat(written.getOrDefault(each, List.of())).isEqualTo(expected);
            assertThat(hits(catalog, "tit " + each))
                .isEqualTo(numbers.getOrDefault(each, List.of()));
            long corrected = expected.stream().filter(title -> title.endsWith("fertig")).count();
            assertThat(hits(catalog, "tit " + each + " fertig")).hasSize((int) corrected);
          });
    }
    Victim.delete(copy);
    return found;
  }

  private Victim start(String command, String input) throws Exception {
    Path file = Files.writeString(scratch.resolve("input"), input);
    // A new lock file shows the moment at which the program turns to the catalogue.
    Files.deleteIfExists(folder().resolve("store.lock"));
    ProcessBuilder builder =
        ChildJvm.of(Main.class, command, "--catalog", folder().toString(), file.toString());
    for (String name : List.of("XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME")) {
      builder.environment().put(name, scratch.resolve("home").toString());
    }
    return new Victim(builder, scratch);
  }

  private boolean hasLocked() {
    return Files.exists(folder().resolve("store.lock"));
  }

  private long storeSize() {
    return folder().resolve("store.db").toFile().length();
  }

  private Path folder() {
    return scratch.resolve("catalog");
  }

  private static List<Integer> hits(Catalog catalog, String query) {
    var hits = catalog.find(query, READER);
    return IntStream.range(0, hits.size()).map(hits::get).sorted().boxed().toList();
  }

  private static String title(PicaRecord record) {
    return record.value("021A", 'a').orElse("");
  }

  private static String roundOf(String title) {
    return title.split(" ", 2)[0];
  }
}
