package picaterm.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import picaterm.record.Records;
import picaterm.workstation.Desk;

/** Times the editor's check for each key of a 0701, among many shelfmarks below one stem. */
@EnabledIfSystemProperty(named = "shelfmarks", matches = "\\d+")
class ShelfmarkKeysTest {
  private static final String ITEM =
      "002@ $0Daxe\n021A $aBrief\n036F $9%s\n101@ $a1\n208@/01 $bx\n209A/01 $aEB 90/1-A.01.%04d$x00";
  private static final String TYPED = "EB 90/1-A.01.0007";
  private static final int BATCH = 10_000;
  private static final int ROUNDS = 40;

  @Test
  void measure(@TempDir Path folder) {
    int count = Integer.getInteger("shelfmarks");
    try (Desk desk = new Desk(folder)) {
      String estate = desk.enter("0500 Qdxe\n0701 EB 90/1\n4000 Nachlass Ida Amsel");
      for (int done = 0; done < count; done += BATCH) {
        desk.load(
            IntStream.rangeClosed(done + 1, Math.min(count, done + BATCH))
                .mapToObj(number -> Records.record(ITEM.formatted(estate, number)))
                .toList());
      }
      desk.edit("e");
      List<Double> times = new ArrayList<>();
      List<Double> processor = new ArrayList<>();
      ThreadMXBean threads = ManagementFactory.getThreadMXBean();
      for (int key = 0; key < ROUNDS * TYPED.length(); key++) {
        String text = "0500 Daxe\n4000 Brief\n0701 " + TYPED.substring(0, 1 + key % TYPED.length());
        long used = threads.getCurrentThreadCpuTime();
        long start = System.nanoTime();
        desk.workstation().assistant().faults(text);
        times.add((System.nanoTime() - start) / 1e6);
        processor.add((threads.getCurrentThreadCpuTime() - used) / 1e6);
      }
      Bench.report("key in 0701, first typing", times.subList(0, TYPED.length()));
      Bench.report("key in 0701", times.subList(TYPED.length(), times.size()));
      Bench.report("of that on the processor", processor.subList(TYPED.length(), times.size()));
      assertThat(desk.save("0500 Daxe\n4000 Brief\n0701 EB 90/1-A.01"))
          .contains("7100 EB 90/1-A.01.%04d".formatted(count + 1));
    }
  }
}
