package picaterm.tui;

import com.google.common.xml.XmlEscapers;
import com.google.errorprone.annotations.FormatMethod;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picaterm.terminal.Emulator;
import picaterm.terminal.Emulator.Stretch;

/**
 * A screen as SVG, in the colours of a dark terminal. Each stretch of text is fitted to its cells.
 */
final class ScreenPicture {
  private static final int CELL_WIDTH = 9;
  private static final int CELL_HEIGHT = 19;
  private static final int BASELINE = 14;
  private static final int MARGIN = 8;
  private static final String FOREGROUND = "#d0d0d0";
  private static final String BACKGROUND = "#1c1c1c";

  private static final Map<String, String> COLOURS =
      Map.of(
          "black", "#000000",
          "red", "#ff6b6b",
          "green", "#5fd75f",
          "yellow", "#e5c54b",
          "blue", "#24479c",
          "magenta", "#e07be0",
          "cyan", "#3fc6d0",
          "white", FOREGROUND,
          "bright-white", "#ffffff",
          "244", "#808080");

  private ScreenPicture() {}

  static String of(Emulator terminal) {
    int width = 80 * CELL_WIDTH + 2 * MARGIN;
    int height = terminal.rows().size() * CELL_HEIGHT + 2 * MARGIN;
    StringBuilder svg = new StringBuilder();
    add(
        svg,
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-size='15'"
            + " font-family='DejaVu Sans Mono, Menlo, Consolas, monospace'>",
        width,
        height);
    add(svg, "<rect width='%d' height='%d' rx='6' fill='%s'/>", width, height, BACKGROUND);
    terminal.stretches().forEach(stretch -> draw(stretch, svg));
    return svg.append("</svg>\n").toString();
  }

  private static void draw(Stretch stretch, StringBuilder svg) {
    List<String> look = List.of(stretch.look().split(" ", -1));
    boolean reverse = look.contains("reverse");
    String ink = colour(look, "", FOREGROUND);
    String paper = colour(look, "on-", BACKGROUND);
    int x = MARGIN + CELL_WIDTH * stretch.column();
    int y = MARGIN + CELL_HEIGHT * stretch.row();
    if (reverse || !paper.equals(BACKGROUND)) {
      add(
          svg,
          "<rect x='%d' y='%d' width='%d' height='%d' fill='%s'/>",
          x,
          y,
          CELL_WIDTH * stretch.width(),
          CELL_HEIGHT,
          reverse ? ink : paper);
    }
    String text = stretch.text().stripTrailing();
    if (!text.isEmpty()) {
      add(
          svg,
          "<text x='%d' y='%d' textLength='%d' fill='%s'%s%s%s>%s</text>",
          x,
          y + BASELINE,
          CELL_WIDTH * (stretch.width() - (stretch.text().length() - text.length())),
          reverse ? paper : ink,
          look.contains("bold") ? " font-weight='bold'" : "",
          look.contains("italic") ? " font-style='italic'" : "",
          look.contains("underline") ? " text-decoration='underline'" : "",
          XmlEscapers.xmlContentEscaper().escape(text).replace(' ', '\u00A0'));
    }
  }

  private static String colour(List<String> look, String layer, String otherwise) {
    return COLOURS.entrySet().stream()
        .filter(colour -> look.contains(layer + colour.getKey()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(otherwise);
  }

  @FormatMethod
  private static void add(StringBuilder svg, String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
