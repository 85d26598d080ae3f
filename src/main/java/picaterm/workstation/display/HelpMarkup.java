package picaterm.workstation.display;

import java.util.ArrayList;
import java.util.List;
import picaterm.text.Line;
import picaterm.text.Span;
import picaterm.text.Style;

/**
 * Styles the help texts of the bundles. A line that begins with "# " is a heading, backticks
 * enclose something to type, and a line "`command`|meaning" is a row of a table.
 */
public final class HelpMarkup {
  private static final int COMMAND_WIDTH = 24;

  private HelpMarkup() {}

  public static List<Line> lines(String text) {
    return text.lines().map(HelpMarkup::line).toList();
  }

  public static Line row(String command, String meaning) {
    List<Span> spans = new ArrayList<>();
    spans.add(Span.plain("  "));
    spans.add(new Span(command, Style.COMMAND));
    spans.add(Span.plain(" ".repeat(Math.max(2, COMMAND_WIDTH - command.length()))));
    spans.addAll(spans(meaning));
    return new Line(spans);
  }

  private static Line line(String text) {
    if (text.startsWith("# ")) {
      return Line.of(text.substring(2), Style.HEADING);
    }
    int bar = text.indexOf("`|");
    return text.startsWith("`") && bar > 0
        ? row(text.substring(1, bar), text.substring(bar + 2))
        : new Line(spans(text));
  }

  private static List<Span> spans(String text) {
    List<Span> spans = new ArrayList<>();
    String[] parts = text.split("`", -1);
    for (int i = 0; i < parts.length; i++) {
      spans.add(new Span(parts[i], i % 2 == 1 ? Style.COMMAND : Style.PLAIN));
    }
    return spans;
  }
}
