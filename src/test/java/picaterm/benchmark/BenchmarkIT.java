package picaterm.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import picaterm.catalog.Catalog;
import picaterm.text.Progress;
import picaterm.workstation.Desk;

/**
 * Prints the figures of {@code docs/performance.md}. It asserts that the work was done, never a
 * time.
 */
@EnabledIfSystemProperty(named = "records", matches = "\\d+")
class BenchmarkIT {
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
    bench.time(Bench.LAUNCHER, "--version");
    Bench.report(
        "import",
        "%.1f s, %d MB"
            .formatted(
                bench.time(Bench.LAUNCHER, "import", "--catalog", "catalog", "records.dat"),
                bench.megabytes("catalog")));
    Bench.report("of that the index", "%d MB".formatted(bench.megabytes("catalog/index")));
    if ("sort".equals(System.getProperty("only"))) {
      new AtTheScreen(bench).sort();
      return;
    }
    Bench.report(
        "convert",
        "%.1f s".formatted(bench.time(Bench.LAUNCHER, "convert", "--to", "plain", "records.dat")));
    assertThat(bench.recordsPutOut()).isEqualTo(count);
    try (Catalog catalog =
        Catalog.open(folder.resolve("catalog"), Clock.systemUTC(), Progress.NONE)) {
      assertThat(catalog.find("bbg aax oder tp1", Desk.IDA).size()).isEqualTo(count);
    }
    new AtTheScreen(bench).measure();
    if (peers) {
      new Zebra(bench).load(count);
      bench.time("npm", "install", "--prefix", ".", "--silent", "pica-data");
      Bench.report(
          "pica-data: convert",
          "%.1f s".formatted(bench.time("node", "--input-type=module", "-e", PICA_DATA)));
      assertThat(bench.recordsPutOut()).isEqualTo(count);
    }
  }
}
