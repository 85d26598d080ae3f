package picaterm.cli.call;

import java.io.PrintWriter;
import java.time.Clock;
import java.util.function.Supplier;
import picaterm.text.Unicode;

/** One line of a terminal that is drawn over, ten times a second at most. */
final class ProgressBar {
  private static final int WIDTH = 24;
  private static final long PAUSE_MILLIS = 100;
  private static final String WIPE = "\r\u001B[K";

  private final PrintWriter terminal;
  private final Clock clock;
  private long drawnAt;
  private boolean visible;

  ProgressBar(PrintWriter terminal, Clock clock) {
    this.terminal = terminal;
    this.clock = clock;
  }

  synchronized void show(Supplier<String> job, long done, long total) {
    long now = clock.millis();
    if (Math.abs(now - drawnAt) < PAUSE_MILLIS) {
      return;
    }
    drawnAt = now;
    visible = true;
    String label = Unicode.printable(job.get());
    terminal.append(WIPE).append(total > 0 ? bar(done, total) + label : label + " …").flush();
  }

  synchronized void clear() {
    if (visible) {
      visible = false;
      terminal.append(WIPE).flush();
    }
  }

  private static String bar(long done, long total) {
    int percent = (int) (Math.min(done, total) * 100 / total);
    int filled = percent * WIDTH / 100;
    return "[%s%s] %3s %% ".formatted("#".repeat(filled), "-".repeat(WIDTH - filled), percent);
  }
}
