package picaterm.exchange.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import picaterm.exchange.io.FormatWriter;
import picaterm.record.PicaRecord;
import picaterm.text.Language;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.Unicode;

/** A label for each copy that has a shelfmark. The type shrinks until the whole shelfmark fits. */
public final class LabelPage implements FormatWriter {
  private static final double MM_PER_POINT = 25.4 / 72;
  // In parts of the font size, as label.css sets the text.
  private static final double LETTER_WIDTH = 0.61;
  private static final double LINE_HEIGHT = 1.2;

  /** The part of a label that is printed on, since no printer feeds a sheet exactly. */
  private static final double USED = 0.88;

  private static final int NAMED = 10;

  private final LabelSheet sheet;
  private final Language language;
  private final String title;
  private final List<String> unmarked = new ArrayList<>();
  private int position;
  private int printed;

  /** The first label goes to this position of the first sheet, counted from 1 row by row. */
  public LabelPage(LabelSheet sheet, int start, Language language, String title) {
    if (start < 1 || start > sheet.size()) {
      throw new Refusal("exchange.sheet.start", start, sheet.size());
    }
    this.sheet = sheet;
    this.language = language;
    this.title = title;
    position = start - 1;
  }

  public int printed() {
    return printed;
  }

  @Override
  public String opening() {
    String sizes =
        String.format(
            Locale.ROOT,
            """
            @page { size: %1$.2fmm %2$.2fmm; margin: 0 }
            .sheet { width: %1$.2fmm; height: calc(%2$.2fmm - 1px) }
            .label { width: %3$.2fmm; height: %4$.2fmm }
            """,
            sheet.get("sheet-width"),
            sheet.get("sheet-height"),
            sheet.get("label-width"),
            sheet.get("label-height"));
    return Html.start(title, language, "label", sizes) + "<div class=\"sheet\">\n";
  }

  @Override
  public String write(PicaRecord record) {
    List<String> shelfmarks =
        record.holdings().stream()
            .flatMap(holding -> holding.copies().stream())
            .flatMap(copy -> copy.shelfmark().stream())
            .filter(shelfmark -> !shelfmark.isBlank())
            .toList();
    if (shelfmarks.isEmpty()) {
      unmarked.add(record.idn().orElse("?"));
    }
    StringBuilder html = new StringBuilder();
    for (String shelfmark : shelfmarks) {
      if (position == sheet.size()) {
        html.append("</div>\n<div class=\"sheet\">\n");
        position = 0;
      }
      html.append(label(Unicode.nfc(shelfmark)));
      position++;
      printed++;
    }
    return html.toString();
  }

  private String label(String shelfmark) {
    double points = sheet.get("font-size");
    while (points > 1
        && lines(shelfmark, points).size() * points * MM_PER_POINT * LINE_HEIGHT
            > sheet.get("label-height") * USED) {
      points *= 0.95;
    }
    return String.format(
        Locale.ROOT,
        "<div class=\"label\" style=\"left:%.2fmm;top:%.2fmm;font-size:%.1fpt\">%s</div>\n",
        sheet.left(position),
        sheet.top(position),
        points,
        lines(shelfmark, points).stream()
            .map(line -> Html.element("p", "line", line.strip()))
            .collect(Collectors.joining()));
  }

  private List<String> lines(String shelfmark, double points) {
    return LineBreaks.lines(
        shelfmark,
        (int) (sheet.get("label-width") * USED / (points * MM_PER_POINT * LETTER_WIDTH)));
  }

  @Override
  public String closing() {
    return "</div>\n" + Html.END;
  }

  @Override
  public List<Message> remarks() {
    String idns = unmarked.stream().limit(NAMED).collect(Collectors.joining(", "));
    return unmarked.isEmpty()
        ? List.of()
        : List.of(
            Message.of(
                "exchange.print.no-shelfmark",
                unmarked.size(),
                idns + (unmarked.size() > NAMED ? " …" : "")));
  }
}
