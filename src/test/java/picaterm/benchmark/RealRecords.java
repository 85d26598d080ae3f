package picaterm.benchmark;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import picaterm.record.Corpus;
import picaterm.record.Idn;

/**
 * Conversions and a batch change on the DNB's records, repeated under new IDNs. The measure is the
 * time that {@code yaz-marcdump} takes to write them from ISO 2709 as MARCXML.
 */
record RealRecords(Bench bench) {
  private static final int CONVERTED = 100_000;
  private static final int CHANGED = 10_000;
  private static final int RUNS = 3;

  void measure() throws IOException, InterruptedException {
    write("real.dat", CONVERTED);
    bench.time(Bench.LAUNCHER, "convert", "--to", "marc21", "real.dat");
    Files.move(bench.folder().resolve("out"), bench.folder().resolve("real.mrc"), REPLACE_EXISTING);
    double yaz = median("yaz-marcdump", "-o", "marcxml", "real.mrc");
    assertThat(bench.linesPutOut("</record>")).isEqualTo(CONVERTED);
    Bench.report("yaz: ISO 2709 to MARCXML", "%.1f s".formatted(yaz));
    report("PICA+ to MARC 21", convert("real.dat", "marc21"), yaz);
    assertThat(bench.folder().resolve("out"))
        .hasSameBinaryContentAs(bench.folder().resolve("real.mrc"));
    report("MARC 21 to PICA+", convert("real.mrc", "normalized"), yaz);
    assertThat(bench.linesPutOut("")).isEqualTo(CONVERTED);
    report("PICA+ to PICA3", convert("real.dat", "pica3"), yaz);
    assertThat(bench.linesPutOut("Eingabe:")).isEqualTo(CONVERTED);
    write("changed.dat", CHANGED);
    bench.load("import of 10,000", "changed.dat", CHANGED);
    Files.writeString(bench.folder().resolve("ers.txt"), "f bbg ?\ners + 4201 \"Geschenk\"\nj\n");
    report(
        "ers on 10,000", bench.time(Bench.LAUNCHER, "run", "--catalog", "catalog", "ers.txt"), yaz);
    bench.time(Bench.LAUNCHER, "export", "--catalog", "catalog", "--to", "plain");
    assertThat(bench.linesPutOut("037A $aGeschenk")).isEqualTo(CHANGED);
  }

  private double convert(String file, String format) throws IOException, InterruptedException {
    return median(Bench.LAUNCHER, "convert", "--to", format, file);
  }

  /** The first run leaves its output to be checked. The timed ones spare the disk. */
  private double median(String... command) throws IOException, InterruptedException {
    bench.time(command);
    double[] seconds = new double[RUNS];
    for (int i = 0; i < RUNS; i++) {
      seconds[i] = bench.time(Redirect.DISCARD, command);
    }
    Arrays.sort(seconds);
    return seconds[RUNS / 2];
  }

  private static void report(String what, double seconds, double yaz) {
    Bench.report(what, "%.1f s, %.1f times yaz".formatted(seconds, seconds / yaz));
  }

  private void write(String file, int count) throws IOException {
    List<String> titles =
        Files.readAllLines(Corpus.file("dnb/mixed-500.dat")).stream()
            .filter(record -> !record.contains("002@ \u001F0T"))
            .toList();
    try (Writer out = Files.newBufferedWriter(bench.folder().resolve(file))) {
      for (int n = 0; n < count; n++) {
        String idn = "003@ \u001F0" + Idn.complete(Integer.toString(600_000_000 + n));
        out.append(titles.get(n % titles.size()).replaceFirst("003@ \u001F0\\w+", idn))
            .append('\n');
      }
    }
  }
}
