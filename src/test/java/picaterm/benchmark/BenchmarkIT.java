package picaterm.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import picaterm.catalog.Catalog;
import picaterm.settings.SiteFiles;
import picaterm.text.Language;
import picaterm.text.Progress;
import picaterm.tui.Seat;
import picaterm.workstation.Desk;
import picaterm.workstation.Workplace;
import picaterm.workstation.Workstation;
import picaterm.workstation.view.Listing;
import picaterm.workstation.view.Reply;

/**
 * Prints the figures of {@code docs/performance.md}. It asserts that the work was done, never a
 * time.
 */
@EnabledIfSystemProperty(named = "records", matches = "\\d+")
class BenchmarkIT {
  private static final String LAUNCHER = Path.of("picaterm").toAbsolutePath().toString();
  private static final int PAGE = 16;
  private static final int SAVES = 300;
  private static final String PICA_DATA =
      """
      import { parseStream, serializePica } from "pica-data"
      import { createReadStream } from "fs"
      parseStream(createReadStream("records.dat"), { format: "normalized" })
        .on("data", record => process.stdout.write(serializePica(record) + "\\n"))
      """;

  private final int count = Integer.getInteger("records", 0);
  private final boolean peers = !"false".equals(System.getProperty("peers"));

  @Test
  void measure(@TempDir Path folder) throws Exception {
    Bench bench = new Bench(folder);
    new Generator().write(count, folder.resolve("records.dat"), folder.resolve("records.sgml"));
    Bench.report("records", "%d, %d MB".formatted(count, bench.megabytes("records.dat")));
    bench.time(LAUNCHER, "--version");
    Bench.report(
        "import",
        "%.1f s, %d MB"
            .formatted(
                bench.time(LAUNCHER, "import", "--catalog", "catalog", "records.dat"),
                bench.megabytes("catalog")));
    Bench.report("of that the index", "%d MB".formatted(bench.megabytes("catalog/index")));
    Bench.report(
        "convert",
        "%.1f s".formatted(bench.time(LAUNCHER, "convert", "--to", "plain", "records.dat")));
    assertThat(bench.recordsPutOut()).isEqualTo(count);
    start(bench);
    try (Catalog catalog =
        Catalog.open(folder.resolve("catalog"), Clock.systemUTC(), Progress.NONE)) {
      assertThat(catalog.find("bbg aax oder tp1", Desk.IDA).size()).isEqualTo(count);
      for (Question question : Question.values()) {
        search(workstation(catalog), question);
      }
      save(workstation(catalog));
      type(workstation(catalog));
    }
    if (peers) {
      new Zebra(bench).load(count);
      bench.time("npm", "install", "--prefix", ".", "--silent", "pica-data");
      Bench.report(
          "pica-data: convert",
          "%.1f s".formatted(bench.time("node", "--input-type=module", "-e", PICA_DATA)));
      assertThat(bench.recordsPutOut()).isEqualTo(count);
    }
  }

  private static Workstation workstation(Catalog catalog) {
    return new Workstation(catalog, Desk.IDA, Language.GERMAN, Workplace.of(SiteFiles.PACKED));
  }

  /** In tmux, until the key bar is there; then the processor time of five idle seconds. */
  private static void start(Bench bench) throws Exception {
    long start = System.nanoTime();
    bench.time(
        "tmux",
        "-f",
        "/dev/null",
        "-S",
        "tmux",
        "new-session",
        "-d",
        "-x",
        "80",
        "-y",
        "24",
        LAUNCHER,
        "--catalog",
        "catalog");
    try {
      while (!bench.output("tmux", "-S", "tmux", "capture-pane", "-p").contains("F1")) {
        Thread.sleep(30);
      }
      Bench.report("start to first screen", "%.1f s".formatted((System.nanoTime() - start) / 1e9));
      ProcessHandle program =
          ProcessHandle.of(
                  Long.parseLong(
                      bench.output("tmux", "-S", "tmux", "display", "-p", "#{pane_pid}").strip()))
              .orElseThrow();
      Thread.sleep(3000);
      Duration before = program.info().totalCpuDuration().orElseThrow();
      Thread.sleep(5000);
      Bench.report(
          "idle",
          "%.1f %% of a core"
              .formatted(
                  program.info().totalCpuDuration().orElseThrow().minus(before).toMillis() / 50.0));
      bench.time("tmux", "-S", "tmux", "send-keys", "ende", "Enter");
      program.onExit().join();
    } finally {
      bench.process("tmux", "-S", "tmux", "kill-server").start().waitFor();
    }
  }

  private static void search(Workstation workstation, Question question) {
    Random random = new Random(1);
    List<Double> times = new ArrayList<>();
    for (int i = 0; i < 2 * Question.COUNT; i++) {
      String line = question.ask(random, false);
      times.add(
          milliseconds(
              () -> {
                Reply reply = workstation.execute(line);
                assertThat(reply.failed()).as(line).isFalse();
                reply.outputs().stream()
                    .filter(Listing.class::isInstance)
                    .map(Listing.class::cast)
                    .forEach(
                        list -> {
                          for (int row = 0; row < Math.min(PAGE, list.size()); row++) {
                            assertThat(list.rows().apply(row)).isNotEmpty();
                          }
                        });
              }));
    }
    Bench.report(question.toString(), times.subList(Question.COUNT, times.size()));
  }

  private static void save(Workstation workstation) {
    List<Double> times = new ArrayList<>();
    for (int i = 0; i < SAVES; i++) {
      String word = "neu" + i;
      workstation.execute("e");
      times.add(milliseconds(() -> workstation.save("0500 Aa\n1100 2026\n4000 Titel " + word)));
      assertThat(Desk.text(workstation.execute("f tit " + word))).contains(" 1 Treffer");
    }
    Bench.report("durable save", times);
  }

  private static void type(Workstation workstation) {
    List<Double> times = new ArrayList<>();
    try (Seat seat = new Seat(workstation)) {
      seat.command("f bbg aax; s 400; k").press("\u001b[1;5F\r4201 ");
      int before = seat.wire().received();
      for (int i = 0; i < 1000; i++) {
        String key = i % 7 == 6 ? " " : "x";
        times.add(milliseconds(() -> seat.press(key)));
      }
      Bench.report(
          "sent for a key", "%d bytes".formatted((seat.wire().received() - before) / times.size()));
    }
    Bench.report("keystroke in the editor", times);
  }

  private static double milliseconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e6;
  }
}
