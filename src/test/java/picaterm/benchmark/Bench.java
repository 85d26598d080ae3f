package picaterm.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs and times programs in a scratch folder, and prints figures. */
record Bench(Path folder) {
  static final String LAUNCHER = Path.of("picaterm").toAbsolutePath().toString();

  ProcessBuilder process(String... command) {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    for (String name : List.of("XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME")) {
      builder.environment().put(name, folder.resolve("home").toString());
    }
    builder.environment().put("JAVA_OPTS", "-Xmx512m " + System.getProperty("java-opts", ""));
    return builder;
  }

  /** In seconds. Its stdout goes to the file {@code out}. */
  double time(String... command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    int exit =
        process(command)
            .redirectOutput(folder.resolve("out").toFile())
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

  /** The records of the last output, in PICA Plain. */
  long recordsPutOut() throws IOException {
    try (Stream<String> lines = Files.lines(folder.resolve("out"))) {
      return lines.filter(line -> line.startsWith("003@")).count();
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
        "median %.1f ms, p99 %.1f ms"
            .formatted(sorted.get(sorted.size() / 2), sorted.get(sorted.size() * 99 / 100)));
  }
}
