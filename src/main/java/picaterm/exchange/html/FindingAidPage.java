package picaterm.exchange.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import picaterm.exchange.Surroundings;
import picaterm.exchange.findingaid.ArchivalUnit;
import picaterm.exchange.findingaid.NameIndex;
import picaterm.exchange.findingaid.NameIndex.IndexedName;
import picaterm.exchange.findingaid.UnitTree;
import picaterm.exchange.findingaid.UnitTree.Placed;
import picaterm.exchange.io.FormatWriter;
import picaterm.exchange.io.Occurrences;
import picaterm.record.PicaRecord;
import picaterm.record.internal.ArchiveFields;
import picaterm.text.Language;
import picaterm.text.Message;

/**
 * A finding aid: title, contents, the units, and an index of names. Contents and index refer to the
 * units' running numbers, since only the browser knows the pages. The contents come first but are
 * known last, so the units wait in memory, compressed. A unit with {@code 4700 Nur intern} is left
 * out with all below it.
 */
public final class FindingAidPage implements FormatWriter {
  private final Language language;
  private final String institution;
  private final UnitTree tree;
  private final UnitHtml unitHtml;
  private final NameIndex index = new NameIndex();
  private final List<String> contents = new ArrayList<>();
  private final ByteArrayOutputStream compressed = new ByteArrayOutputStream();
  private final OutputStream units = new DeflaterOutputStream(compressed);
  private Optional<ArchivalUnit> onlyRoot = Optional.empty();
  private Optional<ArchivalUnit> lastHeading = Optional.empty();
  private final Occurrences internal = new Occurrences("exchange.ead.internal");
  private int number;

  /** The units deeper than this lie below an internal one. */
  private int hiddenBelow = Integer.MAX_VALUE;

  public FindingAidPage(Surroundings surroundings, String institution) {
    language = surroundings.language();
    this.institution = institution;
    tree = new UnitTree(surroundings);
    unitHtml = new UnitHtml(language);
  }

  @Override
  public String write(PicaRecord record) {
    tree.add(record).forEach(this::add);
    return "";
  }

  private void add(Placed placed) {
    ArchivalUnit unit = placed.unit();
    if (placed.depth() <= hiddenBelow) {
      hiddenBelow = ArchiveFields.isInternal(placed.record()) ? placed.depth() : Integer.MAX_VALUE;
    }
    if (hiddenBelow != Integer.MAX_VALUE) {
      internal.add(unit.idn().isEmpty() ? unit.title() : unit.idn());
      return;
    }
    index.add(++number, unit);
    if (placed.depth() == 0) {
      onlyRoot = Optional.of(unit).filter(root -> number == 1);
    }
    String html = unitHtml.of(unit, number, placed.depth());
    if (unit.kind() != ArchivalUnit.Kind.ITEM) {
      lastHeading = Optional.of(unit);
      contents.add(
          contentsLine(
              placed.depth(), "n" + number, unitHtml.title(unit), Integer.toString(number)));
    } else if (!placed.parent().equals(lastHeading)
        && placed.parent().filter(parent -> parent.kind() == ArchivalUnit.Kind.ITEM).isEmpty()) {
      // Without this line the item would seem to belong to the heading before it.
      lastHeading = placed.parent();
      String resumed =
          lastHeading
              .map(parent -> language.say("exchange.print.continued", unitHtml.title(parent)))
              .orElseGet(() -> language.say("exchange.print.others"));
      html = Html.element("p", "resumed", resumed) + html;
    }
    try {
      print(units, html);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String contentsLine(int depth, String anchor, String title, String number) {
    return "<a href=\"#%s\" style=\"margin-left:%dmm\">%s%s</a>\n"
        .formatted(
            anchor,
            Math.min(depth, 10) * 6,
            Html.element("span", "title", title),
            Html.element("span", "at", number));
  }

  @Override
  public void writeWithheld(OutputStream out) throws IOException {
    units.close();
    String kind = language.say("exchange.print.finding-aid");
    String title = onlyRoot.map(unitHtml::title).orElse(kind);
    String indexTitle = language.say("exchange.print.index");
    List<IndexedName> names = index.sorted();
    print(
        out,
        Html.start(title, language, "findingaid", "")
            + "<header>"
            + Html.element("p", "institution", institution)
            + Html.element("h1", "title", title)
            + Html.element("p", "kind", onlyRoot.isPresent() ? kind : "")
            + Html.element(
                "p", "mark", onlyRoot.map(root -> String.join(" ; ", root.shelfmarks())).orElse(""))
            + "</header>\n<nav>"
            + Html.element("h2", "part", language.say("exchange.print.contents"))
            + Html.element("p", "hint", language.say("exchange.print.numbers")));
    for (String line : contents) {
      print(out, line);
    }
    print(
        out,
        (names.isEmpty() ? "" : contentsLine(0, "index", indexTitle, "")) + "</nav>\n<main>\n");
    try (InputStream in =
        new InflaterInputStream(new ByteArrayInputStream(compressed.toByteArray()))) {
      in.transferTo(out);
    }
    print(out, "</main>\n");
    if (!names.isEmpty()) {
      print(
          out,
          "<section id=\"index\">"
              + Html.element("h2", "part", indexTitle)
              + "<div class=\"names\">\n");
      for (IndexedName name : names) {
        print(out, indexEntry(name));
      }
      print(out, "</div></section>\n");
    }
    print(out, Html.END);
  }

  @Override
  public List<Message> remarks() {
    return internal.remarks();
  }

  private String indexEntry(IndexedName name) {
    StringBuilder html =
        new StringBuilder("<div><p class=\"agent\">")
            .append(Html.text(name.name()))
            .append(name.lifeDates().isEmpty() ? "" : Html.text(" (" + name.lifeDates() + ")"))
            .append("</p>");
    name.units()
        .forEach(
            (role, numbers) ->
                html.append("<p class=\"units\">")
                    .append(Html.element("span", "name", unitHtml.role(role) + ":"))
                    .append(" " + references(numbers) + "</p>"));
    return html.append("</div>\n").toString();
  }

  /** Numbers that follow each other are a range: 4–6, 9. */
  private static String references(List<Integer> numbers) {
    List<String> links = new ArrayList<>();
    int at = 0;
    while (at < numbers.size()) {
      int first = numbers.get(at++);
      int last = first;
      while (at < numbers.size() && numbers.get(at) == last + 1) {
        last = numbers.get(at++);
      }
      links.add("<a href=\"#n" + first + "\">" + first + (last > first ? "–" + last : "") + "</a>");
    }
    return String.join(", ", links);
  }

  private static void print(OutputStream out, String html) throws IOException {
    out.write(html.getBytes(UTF_8));
  }
}
