package picaterm.exchange.html;

import java.util.ArrayList;
import java.util.List;
import picaterm.exchange.Surroundings;
import picaterm.exchange.io.FormatWriter;
import picaterm.record.PicaRecord;

/**
 * Catalogue cards of 125 by 75 mm, four to a sheet. A description that one card cannot hold goes on
 * to further cards, which are counted: 1/2, 2/2.
 */
public final class CardPage implements FormatWriter {
  // What card.css leaves room for, with a reserve for wide letters.
  private static final int COLUMNS = 66;
  private static final int LINES = 13;

  private final Surroundings surroundings;
  private final String title;

  public CardPage(Surroundings surroundings, String title) {
    this.surroundings = surroundings;
    this.title = title;
  }

  @Override
  public String opening() {
    return Html.start(title, surroundings.language(), "card", "");
  }

  @Override
  public String write(PicaRecord record) {
    PrintedEntry entry = PrintedEntry.of(record, surroundings);
    List<String> faces = faces(entry);
    StringBuilder html = new StringBuilder();
    for (int i = 0; i < faces.size(); i++) {
      html.append("<div class=\"card\"><p class=\"shelfmark\">")
          .append(Html.text(entry.shelfmarks().stream().findFirst().orElse("")))
          .append("</p>")
          .append(faces.get(i))
          .append(
              Html.element(
                  "p",
                  "idn",
                  entry.idn() + (faces.size() == 1 ? "" : " · " + (i + 1) + "/" + faces.size())))
          .append("</div>");
    }
    return html.append('\n').toString();
  }

  /** The text of each card. */
  private List<String> faces(PrintedEntry entry) {
    List<String> paragraphs = new ArrayList<>(List.of(entry.heading()));
    paragraphs.addAll(entry.paragraphs());
    if (entry.shelfmarks().size() > 1) {
      paragraphs.add(
          surroundings.language().say("isbd.shelfmark", String.join(" ; ", entry.shelfmarks())));
    }
    List<String> faces = new ArrayList<>();
    StringBuilder face = new StringBuilder();
    int free = LINES;
    for (int i = 0; i < paragraphs.size(); i++) {
      List<String> lines = LineBreaks.lines(paragraphs.get(i), COLUMNS);
      while (!lines.isEmpty()) {
        if (free == 0) {
          faces.add(face.toString());
          face.setLength(0);
          free = LINES;
        }
        int taken = Math.min(free, lines.size());
        face.append(
            Html.element(
                "p", i == 0 ? "heading" : "text", String.join("", lines.subList(0, taken))));
        lines = lines.subList(taken, lines.size());
        free -= taken;
      }
    }
    faces.add(face.toString());
    return faces;
  }

  @Override
  public String closing() {
    return Html.END;
  }
}
