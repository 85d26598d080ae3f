package picaterm.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import picaterm.catalog.Catalog;
import picaterm.text.Progress;
import picaterm.workstation.Desk;

/** Runs and times programs in a scratch folder, and prints figures. */
record Bench(Path folder, String heap) {
  static final String LAUNCHER =
      Path.of(System.getProperty("launcher", "picaterm")).toAbsolutePath().toString();

  ProcessBuilder process(String... command) {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    for (String name : List.of("XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME")) {
      builder.environment().put(name, folder.resolve("home").toString());
    }
    builder
        .environment()
        .put("JAVA_OPTS", "-Xmx" + heap + " " + System.getProperty("java-opts", ""));
    return builder;
  }

  /** In seconds. Its stdout goes to the file {@code out}. */
  double time(String... command) throws IOException, InterruptedException {
    return time(Redirect.to(folder.resolve("out").toFile()), command);
  }

  double time(Redirect output, String... command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    int exit =
        process(command)
            .redirectOutput(output)
            .redirectError(folder.resolve("err").toFile())
            .start()
            .waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    assertThat(exit)
        .as("%s: %s", List.of(command), exit == 0 ? "" : Files.readString(folder.resolve("err")))
        .isZero();
    return seconds;
  }

  String output(String... command) throws IOException, InterruptedException {
    time(command);
    return Files.readString(folder.resolve("out"));
  }

  /** How many lines of the last output begin so. */
  long linesPutOut(String beginning) throws IOException {
    try (Stream<String> lines = Files.lines(folder.resolve("out"))) {
      return lines.filter(line -> line.startsWith(beginning)).count();
    }
  }

  boolean has(String name) {
    return Files.exists(folder.resolve(name));
  }

  void delete(String name) throws IOException {
    if (has(name)) {
      MoreFiles.deleteRecursively(folder.resolve(name), RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  /** Imports the file into an empty {@code catalog}. */
  void load(String what, String file, int count) throws IOException, InterruptedException {
    delete("catalog");
    double seconds = time(LAUNCHER, "import", "--catalog", "catalog", file);
    report(
        what,
        "%.1f s, %d MB, of which the index has %d"
            .formatted(seconds, megabytes("catalog"), megabytes("catalog/index")));
    try (Catalog catalog =
        Catalog.open(folder.resolve("catalog"), Clock.systemUTC(), Progress.NONE)) {
      assertThat(catalog.find("bbg ?", Desk.IDA).size()).isEqualTo(count);
    }
  }

  long megabytes(String name) throws IOException {
    try (Stream<Path> files = Files.walk(folder.resolve(name))) {
      return files.mapToLong(file -> file.toFile().length()).sum() / 1_000_000;
    }
  }

  static void report(String what, String figures) {
    System.out.printf("%-28s %s%n", what, figures);
  }

  static void report(String what, List<Double> milliseconds) {
    List<Double> sorted = milliseconds.stream().sorted().toList();
    report(
        what,
        "median %.2f ms, p99 %.1f ms"
            .formatted(sorted.get(sorted.size() / 2), sorted.get(sorted.size() * 99 / 100)));
  }
}
