package picaterm.workstation.display;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.DeltaType;
import java.util.ArrayList;
import java.util.List;
import picaterm.text.Line;
import picaterm.text.Style;

/** Two states of a record's lines, with "- " before what went and "+ " before what came. */
public final class RecordDiff {
  private RecordDiff() {}

  public static List<Line> whole(List<String> before, List<String> after) {
    List<Line> lines = new ArrayList<>();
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
    return lines;
  }

  public static List<Line> changes(List<String> before, List<String> after) {
    return whole(before, after).stream().filter(line -> !line.text().startsWith(" ")).toList();
  }
}
