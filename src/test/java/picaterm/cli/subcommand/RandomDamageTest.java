package picaterm.cli.subcommand;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Maps;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.catalog.Catalog;
import picaterm.catalog.Draft;
import picaterm.catalog.User;
import picaterm.cli.Shell;
import picaterm.cli.Shell.Result;
import picaterm.store.Store;
import picaterm.store.tree.StoreParts;
import picaterm.text.Progress;
import picaterm.text.Refusal;

/**
 * Changes one byte of a catalogue at a time, in each kind of data in turn. The catalogue is the
 * sample, with the corpus's 500 DNB records if those are there, and has been worked on both before
 * and after its backup.
 */
class RandomDamageTest {
  private static final int DAMAGES = Integer.getInteger("damages", 14);
  private static final long SEED = Long.getLong("seed", 1);
  private static final List<String> TABLES =
      List.of("accounts", "drafts", "counters", "batches", "deleted", "imports");

  private enum Outcome {
    HARMLESS,
    REPAIRED,
    WAY_BACK_NAMED
  }

  @TempDir Path home;
  private Shell shell;
  private Path original;
  private Map<String, String> backedUp;
  private Map<String, String> saved;
  private int namedLosses;

  @Test
  void oneWrongByteIsHarmlessOrRepairedOrNamesTheWayBack() throws IOException {
    makeCatalogue();
    Map<String, List<StoreParts.Extent>> parts = StoreParts.of(original.resolve("store.db"));
    List<String> kinds = List.copyOf(parts.keySet());
    assertThat(kinds).contains("record", "version", "account", "draft", "node", "structure");
    Random random = new Random(SEED);
    Map<Outcome, Integer> counts = new TreeMap<>();
    for (int i = 0; i < DAMAGES; i++) {
      String kind = kinds.get(i % kinds.size());
      StoreParts.Extent extent = parts.get(kind).get(random.nextInt(parts.get(kind).size()));
      int at = (int) extent.start() + random.nextInt(extent.length());
      int change = 1 + random.nextInt(255);
      Path folder = damagedCopy(at, change);
      String what = "seed %d, %s: byte %d xor %d".formatted(SEED, kind, at, change);
      counts.merge(outcome(folder, what), 1, Integer::sum);
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
    System.out.println(counts + "; later saves hit and named: " + namedLosses);
    assertThat(counts).containsKey(Outcome.REPAIRED);
  }

  private Outcome outcome(Path folder, String what) {
    assertThat(saved).as(what).containsAllEntriesOf(state(folder));
    Result check = call(folder, "check");
    if (check.exit() == 0) {
      work(folder, "c");
      assertThat(call(folder, "check").exit()).as(what).isZero();
      Map<String, String> after = state(folder);
      saved.forEach(
          (key, value) -> {
            if (!key.startsWith("counters")) {
              assertThat(after).as(what).containsEntry(key, value);
            }
          });
      return Outcome.HARMLESS;
    }
    assertThat(check.err()).as(what).containsPattern("picaterm (repair|restore)");
    Result repair = call(folder, "repair", "--from", shell.path("monday"));
    if (repair.exit() != 0) {
      assertThat(what + repair.err()).contains("structure", "picaterm restore");
      assertThat(call(folder, "restore", "--force", shell.path("monday")).exit()).as(what).isZero();
      assertThat(state(folder)).as(what).isEqualTo(backedUp);
      return Outcome.WAY_BACK_NAMED;
    }
    assertThat(call(folder, "check").exit()).as(what).isZero();
    Map<String, String> after = state(folder);
    Set<String> lost =
        Maps.filterEntries(saved, each -> !each.getValue().equals(after.get(each.getKey())))
            .keySet();
    assertThat(saved.keySet()).as(what).containsAll(after.keySet());
    assertThat(lost).as(what + repair.err()).hasSizeLessThan(2);
    for (String key : lost) {
      assertThat(backedUp.get(key))
          .as("%s: %s is in the backup", what, key)
          .isNotEqualTo(saved.get(key));
      assertThat(repair.err()).as(what).containsPattern("verloren|fehlt jetzt|Stand der Sicherung");
      if (key.matches("(?s)\\d.*|accounts.*|drafts.*")) {
        assertThat(repair.err()).as(what).contains(key.replaceAll("(?s)^[a-z]+ |\\s.*", ""));
      }
      namedLosses++;
    }
    return Outcome.REPAIRED;
  }

  /** All that can be read: each version under IDN and number, each value under table and key. */
  private static Map<String, String> state(Path folder) {
    Map<String, String> state = new HashMap<>();
    try (Store store = Store.open(folder)) {
      for (int each = 1; each <= store.lastNumber(); each++) {
        int number = each;
        for (var version : store.versions(number)) {
          if (!version.change().isStandIn()) {
            ifReadable(
                () ->
                    state.put(
                        store.idnOf(number).orElseThrow() + " " + version.version(),
                        version + store.version(number, version.version()).toString()));
          }
        }
      }
      for (String table : TABLES) {
        ifReadable(
            () -> {
              for (String key : store.table(table).keys("")) {
                ifReadable(
                    () ->
                        state.put(
                            table + " " + key,
                            "="
                                + new String(
                                    store.table(table).get(key).orElseThrow(), ISO_8859_1)));
              }
              return table;
            });
      }
    } catch (Refusal unusable) {
      // Nothing can be read, and so nothing is read wrongly.
    }
    return state;
  }

  private static void ifReadable(Supplier<String> reading) {
    try {
      var unused = reading.get();
    } catch (Refusal damage) {
      // A refusal is no wrong answer.
    }
  }

  private void makeCatalogue() {
    shell = new Shell(home);
    original = home.resolve("original");
    call(original, "init", "--sample");
    if (System.getProperty("corpus") != null) {
      assertThat(
              call(original, "import", System.getProperty("corpus") + "/dnb/mixed-500.dat").exit())
          .isZero();
    }
    work(original, "a");
    assertThat(call(original, "backup", shell.path("monday")).exit()).isZero();
    backedUp = state(original);
    work(original, "b");
    saved = state(original);
  }

  /** A day's work: new records with copies, a batch change, a deletion, accounts and drafts. */
  private void work(Path folder, String day) {
    StringBuilder script = new StringBuilder();
    for (int i = 0; i < 6; i++) {
      script.append(
          "e\n0500 Aa\n1100 1950\n4000 Tag%s %d\n7001 x\n7100 %s %d\n.\n"
              .formatted(day, i, day, i));
    }
    script.append("f tit tag%s\ners + 4201 \"Erfunden\"\nj\n".formatted(day));
    script.append("f per amsel und bbg d?\ners + 4201 \"Tag %s\"\nj\n".formatted(day));
    script.append("e\n0500 Aa\n1100 1951\n4000 Irrtum\n.\nloe\nj\n");
    Result run = shell.pipe(script.toString(), "run", "--catalog", folder.toString());
    assertThat(run.exit()).as(run.err()).isZero();
    for (String name : List.of(day + "-ida", day + "-otto")) {
      assertThat(call(folder, "user", "add", name, "--role", "cataloguer").exit()).isZero();
    }
    try (Catalog catalog = Catalog.open(folder, Clock.systemUTC(), Progress.NONE)) {
      for (String name : List.of(day + "-ida", day + "-otto")) {
        String key = catalog.drafts().begin(new User(name, "1140", 1));
        catalog.drafts().keep(key, Draft.NEW, "4000 Angefangen von " + name);
        catalog.drafts().release(key);
      }
    }
  }

  private Path damagedCopy(int at, int change) throws IOException {
    Path folder = home.resolve("damaged");
    try (Stream<Path> all = Files.walk(original)) {
      for (Path each : all.toList()) {
        Files.copy(each, folder.resolve(original.relativize(each)));
      }
    }
    byte[] bytes = Files.readAllBytes(folder.resolve("store.db"));
    bytes[at] ^= (byte) change;
    Files.write(folder.resolve("store.db"), bytes);
    return folder;
  }

  private Result call(Path folder, String... arguments) {
    List<String> all = new ArrayList<>(List.of(arguments));
    all.addAll(List.of("--catalog", folder.toString()));
    return shell.call(all.toArray(String[]::new));
  }
}
