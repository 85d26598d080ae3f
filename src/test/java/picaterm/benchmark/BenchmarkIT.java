package picaterm.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/**
 * Prints the figures of {@code docs/performance.md}. It asserts that the work was done, never a
 * time.
 */
class BenchmarkIT {
  private static final String PICA_DATA =
      """
      import { parseStream, serializePica } from "pica-data"
      import { createReadStream } from "fs"
      parseStream(createReadStream("records.dat"), { format: "normalized" })
        .on("data", record => process.stdout.write(serializePica(record) + "\\n"))
      """;

  @TempDir Path temporary;

  @Test
  @EnabledIfSystemProperty(named = "records", matches = "\\d+")
  void titles() throws Exception {
    int count = Integer.getInteger("records");
    Bench bench = bench("titles", "512m");
    if (!bench.has("records.dat")) {
      new Generator(count, true)
          .write(bench.folder().resolve("shuffled.dat"), bench.folder().resolve("records.sgml"));
      new Generator(count, false)
          .write(bench.folder().resolve("records.dat"), bench.folder().resolve("records.sgml"));
    }
    Bench.report("records", "%d, %d MB".formatted(count, bench.megabytes("records.dat")));
    if (wanted("shuffled")) {
      bench.load("import, shuffled IDNs", "shuffled.dat", count);
    }
    if (wanted("import") || !bench.has("catalog")) {
      bench.load("import", "records.dat", count);
    }
    if (wanted("convert")) {
      double seconds = bench.time(Bench.LAUNCHER, "convert", "--to", "plain", "records.dat");
      assertThat(bench.linesPutOut("003@")).isEqualTo(count);
      Bench.report("convert", "%.1f s".formatted(seconds));
    }
    if (wanted("search")) {
      new WithoutScreen(bench).measure();
    }
    if (wanted("screen")) {
      new AtTheScreen(bench).measure();
    }
    if (wanted("sort")) {
      new AtTheScreen(bench).sort();
    }
    if (wanted("peers") && !"false".equals(System.getProperty("peers"))) {
      new Zebra(bench).load(count);
      bench.time("npm", "install", "--prefix", ".", "--silent", "pica-data");
      double seconds = bench.time("node", "--input-type=module", "-e", PICA_DATA);
      assertThat(bench.linesPutOut("003@")).isEqualTo(count);
      Bench.report("pica-data: convert", "%.1f s".formatted(seconds));
    }
  }

  @Test
  @EnabledIfSystemProperty(named = "records", matches = "\\d+")
  void realRecords() throws Exception {
    assumeTrue(wanted("real"));
    new RealRecords(bench("real", "512m")).measure();
  }

  @Test
  @EnabledIfSystemProperty(named = "authorities", matches = "\\d+")
  void authorities() throws Exception {
    Bench bench = bench("authorities", "1g");
    Authorities authorities = new Authorities(bench, Integer.getInteger("authorities"));
    if (wanted("import") || !bench.has("catalog")) {
      authorities.load();
    }
    if (wanted("screen")) {
      authorities.measure();
    }
  }

  /** The launcher has built all that it needs by the time that this returns. */
  private Bench bench(String name, String heap) throws Exception {
    Path folder = Path.of(System.getProperty("folder", temporary.toString()), name);
    Bench bench = new Bench(Files.createDirectories(folder.toAbsolutePath()), heap);
    bench.time(Bench.LAUNCHER, "--version");
    return bench;
  }

  private static boolean wanted(String part) {
    return List.of(System.getProperty("only", part).split(",", -1)).contains(part);
  }
}
