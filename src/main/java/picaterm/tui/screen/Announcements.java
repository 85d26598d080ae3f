package picaterm.tui.screen;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import picaterm.text.Severity;
import picaterm.workstation.view.Notice;

/**
 * An admin's messages above the message line. They take no key, and stay for half a minute and then
 * until the next key, so that neither someone who is typing nor someone who is away misses them.
 */
public final class Announcements {
  private static final long SHORTEST_STAY = TimeUnit.SECONDS.toNanos(30);
  private static final int MOST = 3;

  private final Deque<Notice> shown = new ArrayDeque<>();
  private long lastArrival;

  public void add(String text) {
    if (shown.size() == MOST) {
      shown.remove();
    }
    shown.add(new Notice(Severity.WARNING, text));
    lastArrival = System.nanoTime();
  }

  public void keyPressed() {
    if (System.nanoTime() - lastArrival > SHORTEST_STAY) {
      shown.clear();
    }
  }

  public List<Notice> notices() {
    return List.copyOf(shown);
  }
}
