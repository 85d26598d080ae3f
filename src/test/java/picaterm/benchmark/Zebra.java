package picaterm.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The peer: stores the same records, with eleven keys, and answers the same searches. */
record Zebra(Bench bench) {
  private static final String SOCKET = "unix:zebra.socket";

  void load(int count) throws Exception {
    bench.delete("zebra");
    bench.delete("zebra.socket");
    Files.createDirectory(bench.folder().resolve("zebra"));
    Files.writeString(
        bench.folder().resolve("zebra.cfg"),
        """
        profilePath: .:/usr/share/idzebra-2.0/tab
        attset: bib1.att
        recordType: grs.sgml
        register: zebra:100G
        lockDir: zebra
        storeData: 1
        storeKeys: 1
        memMax: 256
        """);
    Files.writeString(
        bench.folder().resolve("pica.abs"),
        Stream.of("tit", "per", "sw", "vlg", "jah", "spr", "idn", "epn", "bbg", "sen", "sig")
            .map(
                key ->
                    "xelm /pica/%1$s %1$s:w%2$s\n"
                        .formatted(key, key.matches("tit|per|sig") ? "," + key + ":p" : ""))
            .collect(
                Collectors.joining(
                    "",
                    "name pica\nattset bib1.att\nesetname F @\nesetname B @\nxpath disable\n",
                    "")));
    double seconds = bench.time("zebraidx", "-v", "none,warn,fatal", "update", "records.sgml");
    Bench.report("Zebra: import", "%.1f s, %d MB".formatted(seconds, bench.megabytes("zebra")));
    Process server = bench.process("zebrasrv", "-S", "-l", "zebra.log", SOCKET).start();
    try {
      while (server.isAlive() && !Files.exists(bench.folder().resolve("zebra.socket"))) {
        Thread.sleep(20);
      }
      assertThat(client(List.of("find @or @attr 1=bbg aax @attr 1=bbg tp1")))
          .as("Zebra has every record")
          .contains("Number of hits: " + count + ",");
      for (Question question : Question.values()) {
        search(question);
      }
    } finally {
      server.destroyForcibly().waitFor();
    }
  }

  /** Each search brings its first 16 records along, and yaz-client times it. */
  private void search(Question question) throws Exception {
    Random random = new Random(1);
    List<String> finds =
        Stream.generate(() -> question.ask(random, true)).limit(2L * Question.COUNT).toList();
    List<String> commands =
        new ArrayList<>(List.of("format sutrs", "ssub 16", "lslb 2000000000", "mspn 16"));
    commands.addAll(finds);
    List<Double> times =
        Pattern.compile("Elapsed: ([\\d.]+)")
            .matcher(client(commands))
            .results()
            .map(match -> 1000 * Double.parseDouble(match.group(1)))
            .toList();
    assertThat(times).hasSizeGreaterThanOrEqualTo(finds.size());
    Bench.report("Zebra: " + question, times.subList(times.size() - Question.COUNT, times.size()));
  }

  private String client(List<String> commands) throws Exception {
    Files.writeString(
        bench.folder().resolve("commands"),
        "open " + SOCKET + "\n" + String.join("\n", commands) + "\nquit\n");
    return bench.output("yaz-client", "-f", "commands");
  }
}
