package picaterm.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A catalogue that holds an authority file of the GND's size: loading it, searching, linking. */
record Authorities(Bench bench, int count) {
  private static final String FILE = "authorities.mrc";
  private static final int LINKS = 100;

  void load() throws IOException, InterruptedException {
    if (!bench.has(FILE)) {
      new AuthorityGenerator().write(count, bench.folder().resolve(FILE));
    }
    Bench.report("authorities", "%d, %d MB".formatted(count, bench.megabytes(FILE)));
    bench.load("import from MARC", FILE, count);
  }

  void measure() throws IOException, InterruptedException {
    Random random = new Random(1);
    try (Sitting sitting = new Sitting(bench)) {
      Bench.report("start to first screen", "%.0f ms".formatted(sitting.start()));
      List<Double> times = new ArrayList<>();
      for (int i = 0; i < 2 * Question.COUNT; i++) {
        times.add(sitting.command("f " + AuthorityGenerator.rareWord(person(random)), "Treffer"));
        assertThat(sitting.text()).containsPattern(": [1-" + AuthorityGenerator.RARE + "] Treffer");
      }
      Bench.report("rare word", times.subList(Question.COUNT, times.size()));
      sitting.press("e\r", "Zeile ");
      sitting.press("Aa\r1100 2026\r4000 Titel Ende", " Ende");
      link(sitting, random, "Ctrl+L, whole name", false);
      link(sitting, random, "Ctrl+L, with initial", true);
      sitting.save();
    }
  }

  /** Some surnames belong to hundreds of thousands, as they are drawn by Zipf's law. */
  private void link(Sitting sitting, Random random, String what, boolean initial)
      throws IOException, InterruptedException {
    List<Double> times = new ArrayList<>();
    for (int i = 0; i < LINKS; i++) {
      String name = AuthorityGenerator.name(person(random));
      String line = "3010 " + (initial ? name.substring(0, name.indexOf(',') + 3) : name);
      sitting.press("\r" + line, line);
      times.add(sitting.press("\u000c", "Treffer zu"));
      assertThat(sitting.text()).contains("Tp1");
      sitting.pressUntilGone("\r", "Treffer zu");
      assertThat(sitting.text()).contains("3010 !");
      sitting.pressUntilGone("\u0015\u001b[1;5F", "3010 ");
    }
    Bench.report(what, times);
  }

  private int person(Random random) {
    int n = random.nextInt(count);
    return AuthorityGenerator.isPerson(n) ? n : person(random);
  }
}
