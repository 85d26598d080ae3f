package picaterm.workstation.display;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.DeltaType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picaterm.text.Line;
import picaterm.text.Style;

/** Two states of a record's lines, with "- " before what went and "+ " before what came. */
public final class RecordDiff {
  /** The shortest difference takes quadratic time, so it is sought only for this many lines. */
  private static final int MOST_COMPARED = 400;

  private RecordDiff() {}

  public static List<Line> whole(List<String> before, List<String> after) {
    List<Line> lines = new ArrayList<>();
    int old = 0;
    int now = 0;
    if (before.size() + after.size() > MOST_COMPARED) {
      for (Pair pair : unchanged(before, after)) {
        addStretch(before.subList(old, pair.before()), after.subList(now, pair.after()), lines);
        lines.add(Line.plain("  " + after.get(pair.after())));
        old = pair.before() + 1;
        now = pair.after() + 1;
      }
    }
    addStretch(before.subList(old, before.size()), after.subList(now, after.size()), lines);
    return lines;
  }

  /** A line's place in both states, and the unchanged line before it. */
  private record Pair(int before, int after, @Nullable Pair previous) {}

  /**
   * The longest run of lines that occur once in each state and keep their order, found by patience
   * sorting.
   */
  private static Iterable<Pair> unchanged(List<String> before, List<String> after) {
    Map<String, Integer> earlier = places(before);
    Map<String, Integer> later = places(after);
    NavigableMap<Integer, Pair> ends = new TreeMap<>();
    for (int i = 0; i < after.size(); i++) {
      int place = earlier.getOrDefault(after.get(i), -1);
      if (place >= 0 && later.getOrDefault(after.get(i), -1) >= 0) {
        var lower = ends.lowerEntry(place);
        ends.tailMap(place, false).pollFirstEntry();
        ends.put(place, new Pair(place, i, lower == null ? null : lower.getValue()));
      }
    }
    Deque<Pair> run = new ArrayDeque<>();
    for (Pair at = ends.isEmpty() ? null : ends.lastEntry().getValue();
        at != null;
        at = at.previous()) {
      run.addFirst(at);
    }
    return run;
  }

  /** A line that is repeated has -1. */
  private static Map<String, Integer> places(List<String> lines) {
    Map<String, Integer> places = new HashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      places.merge(lines.get(i), i, (first, again) -> -1);
    }
    return places;
  }

  /** A long stretch is compared piece by piece, up to the lines with which both states end. */
  private static void addStretch(List<String> before, List<String> after, List<Line> lines) {
    int old = before.size();
    int now = after.size();
    if (old + now <= MOST_COMPARED) {
      addShortest(before, after, lines);
      return;
    }
    while (old > 0 && now > 0 && before.get(old - 1).equals(after.get(now - 1))) {
      old--;
      now--;
    }
    int piece = MOST_COMPARED / 2;
    for (int start = 0; start < Math.max(old, now); start += piece) {
      addShortest(
          before.subList(Math.min(start, old), Math.min(start + piece, old)),
          after.subList(Math.min(start, now), Math.min(start + piece, now)),
          lines);
    }
    after.subList(now, after.size()).forEach(line -> lines.add(Line.plain("  " + line)));
  }

  private static void addShortest(List<String> before, List<String> after, List<Line> lines) {
    for (AbstractDelta<String> delta : DiffUtils.diff(before, after, true).getDeltas()) {
      if (delta.getType() == DeltaType.EQUAL) {
        delta.getSource().getLines().forEach(line -> lines.add(Line.plain("  " + line)));
      } else {
        delta
            .getSource()
            .getLines()
            .forEach(line -> lines.add(Line.of("- " + line, Style.REMOVED)));
        delta.getTarget().getLines().forEach(line -> lines.add(Line.of("+ " + line, Style.ADDED)));
      }
    }
  }

  public static List<Line> changes(List<String> before, List<String> after) {
    return whole(before, after).stream().filter(line -> !line.text().startsWith(" ")).toList();
  }
}
