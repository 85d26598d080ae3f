package picaterm.workstation.view;

import java.util.List;
import picaterm.text.Line;

/**
 * Lines to read: a record or a help text. Spans in the style LINK can be followed.
 *
 * @param focus the line that is to be in view at first, from 0
 */
public record Page(Kind kind, String caption, List<Line> lines, int focus) implements View {
  /** Tells the front which keys apply. */
  public enum Kind {
    RECORD,
    TEXT,
    /** Text that is laid out already, and is not wrapped. */
    SCREEN
  }

  public Page {
    lines = List.copyOf(lines);
  }

  public Page(Kind kind, String caption, List<Line> lines) {
    this(kind, caption, lines, 0);
  }
}
