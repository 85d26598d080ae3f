package picaterm.workstation.view;

import java.util.List;
import picaterm.text.Line;

/** A lesson's present task. Line mode prints it when it comes; the screen keeps it in a pane. */
public record Assignment(String heading, List<Line> lines) implements Output {
  public Assignment {
    lines = List.copyOf(lines);
  }
}
