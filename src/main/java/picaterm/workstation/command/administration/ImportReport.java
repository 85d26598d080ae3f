package picaterm.workstation.command.administration;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import picaterm.text.Line;
import picaterm.text.Style;
import picaterm.workstation.session.Replies;

/** What an import says: its first lines, and its last ones, which have the totals. */
final class ImportReport {
  private static final int FIRST = 2000;
  private static final int LAST = 20;

  private final List<Line> first = new ArrayList<>();
  private final Deque<Line> last = new ArrayDeque<>();
  private long leftOut;

  synchronized void add(String line) {
    (first.size() < FIRST ? first : last).add(Line.plain(line));
    if (last.size() > LAST) {
      last.remove();
      leftOut++;
    }
  }

  /**
   * For an undo, whose counts follow a warning for each record that stays. They must be in view
   * while its question is open, and then the page cannot be scrolled.
   */
  synchronized void leadWithLastLine() {
    if (!first.isEmpty()) {
      first.add(0, last.isEmpty() ? first.remove(first.size() - 1) : last.removeLast());
    }
  }

  synchronized boolean isEmpty() {
    return first.isEmpty();
  }

  synchronized List<Line> lines(Replies replies) {
    List<Line> lines = new ArrayList<>(first);
    if (leftOut > 0) {
      lines.add(Line.of(replies.say("workstation.import.left-out", leftOut), Style.FAINT));
    }
    lines.addAll(last);
    return lines;
  }
}
