package picaterm.workstation.view;

import java.util.List;
import picaterm.text.Line;

/** Lines to read: a record or a help text. Spans in the style LINK can be followed. */
public record Page(Kind kind, String caption, List<Line> lines) implements View {
  /** Tells the front which keys apply. */
  public enum Kind {
    RECORD,
    TEXT
  }

  public Page {
    lines = List.copyOf(lines);
  }
}
