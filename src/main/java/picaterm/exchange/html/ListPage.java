package picaterm.exchange.html;

import java.util.stream.Collectors;
import picaterm.exchange.Surroundings;
import picaterm.exchange.io.FormatWriter;
import picaterm.record.PicaRecord;

/** A numbered list: each record's description, with its shelfmarks and IDN beside it. */
public final class ListPage implements FormatWriter {
  private final Surroundings surroundings;
  private final String title;
  private final String subtitle;
  private int number;

  public ListPage(Surroundings surroundings, String title, String subtitle) {
    this.surroundings = surroundings;
    this.title = title;
    this.subtitle = subtitle;
  }

  @Override
  public String opening() {
    return Html.start(title, surroundings.language(), "list", "")
        + Html.element("h1", "title", title)
        + Html.element("p", "subtitle", subtitle)
        + "\n";
  }

  @Override
  public String write(PicaRecord record) {
    PrintedEntry entry = PrintedEntry.of(record, surroundings);
    return "<div class=\"entry\">"
        + Html.element("div", "number", Integer.toString(++number))
        + "<div class=\"description\">"
        + Html.element("p", "heading", entry.heading())
        + entry.paragraphs().stream()
            .map(text -> Html.element("p", "text", text))
            .collect(Collectors.joining())
        + "</div><div class=\"place\">"
        + entry.shelfmarks().stream()
            .map(text -> Html.element("p", "shelfmark", text))
            .collect(Collectors.joining())
        + Html.element("p", "idn", entry.idn())
        + "</div></div>\n";
  }

  @Override
  public String closing() {
    return Html.END;
  }
}
