package picaterm.pica3;

import java.util.function.Supplier;
import picaterm.text.Line;
import picaterm.text.Style;

/** A line of a record's display. Its styles are worked out only for those who show them. */
record ShownLine(String text, Supplier<Line> styled) {
  static ShownLine of(String text, Style style) {
    return new ShownLine(text, () -> Line.of(text, style));
  }
}
