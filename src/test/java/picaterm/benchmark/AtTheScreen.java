package picaterm.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The figures that a cataloguer feels: start, searches, sorts, saves, keys, and the idle load. */
record AtTheScreen(Bench bench) {
  private static final int STARTS = 9;
  private static final int SAVES = 300;
  private static final int KEYS = 1000;
  private static final Duration IDLE = Duration.ofSeconds(5);

  void measure() throws IOException, InterruptedException {
    List<Double> starts = new ArrayList<>();
    List<Double> firstHits = new ArrayList<>();
    for (int i = 0; i < STARTS; i++) {
      try (Sitting sitting = new Sitting(bench)) {
        starts.add(sitting.start());
        firstHits.add(sitting.command("f tit fuer", "Treffer"));
      }
    }
    Bench.report("start to first screen", starts);
    Bench.report("first search after it", firstHits);
    try (Sitting sitting = new Sitting(bench)) {
      idle(sitting);
      for (Question question : Question.values()) {
        search(sitting, question);
      }
      save(sitting);
      type(sitting);
    }
  }

  /** Sorts all records by each key, first in a program that has just started, then again. */
  void sort() throws IOException, InterruptedException {
    for (String keys : List.of("tit", "per", "jah ab", "sig", "sgr dat tit")) {
      try (Sitting sitting = new Sitting(bench)) {
        double[] times = new double[2];
        for (int i = 0; i < times.length; i++) {
          sitting.command("f bbg ?", "S" + (i + 1) + ":");
          times[i] = sitting.command("sor " + keys, "SET: S" + (i + 1));
          assertThat(sitting.text()).doesNotContain("Fehler");
        }
        Bench.report("sor " + keys, "first %.0f ms, again %.0f ms".formatted(times[0], times[1]));
      }
    }
  }

  private static void idle(Sitting sitting) throws InterruptedException {
    Thread.sleep(3000);
    Duration before = sitting.processorTime();
    Thread.sleep(IDLE.toMillis());
    long used = sitting.processorTime().minus(before).toMillis();
    Bench.report("idle", "%.1f %% of a core".formatted(100.0 * used / IDLE.toMillis()));
  }

  private static void search(Sitting sitting, Question question)
      throws IOException, InterruptedException {
    Random random = new Random(1);
    List<Double> times = new ArrayList<>();
    for (int i = 0; i < 2 * Question.COUNT; i++) {
      times.add(
          sitting.command(
              question.ask(random, false), question == Question.SCAN ? "tit" : "Treffer"));
    }
    Bench.report(question.toString(), times.subList(Question.COUNT, times.size()));
  }

  private static void save(Sitting sitting) throws IOException, InterruptedException {
    List<Double> times = new ArrayList<>();
    // The catalogue may be an earlier run's, with the titles that it saved.
    String word = "neu" + Long.toString(System.currentTimeMillis(), Character.MAX_RADIX);
    for (int i = 0; i < SAVES; i++) {
      sitting.press("e\r", "Zeile ");
      sitting.press("Aa\r1100 2026\r4000 Titel " + word + i + " Ende", " Ende");
      times.add(sitting.save());
      sitting.command("f tit " + word + i, " 1 Treffer");
    }
    Bench.report("durable save", times);
  }

  private static void type(Sitting sitting) throws IOException, InterruptedException {
    sitting.press("f bbg aax; s 400; k\r", "Korrektur");
    sitting.press("\u001b[1;5F\r4201 Notiz", "4201 Notiz");
    List<Double> times = new ArrayList<>();
    long before = sitting.received();
    for (int i = 0; i < KEYS; i++) {
      times.add(sitting.type(i % 7 == 6 ? " " : "x"));
    }
    Bench.report("sent for a key", "%d bytes".formatted((sitting.received() - before) / KEYS));
    Bench.report("keystroke in the editor", times);
    sitting.save();
  }
}
