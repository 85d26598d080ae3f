package picaterm.isbd;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picaterm.directory.Directories;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.pica3.LinkTargets;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.internal.CopyFields;
import picaterm.record.internal.TitleFields;
import picaterm.text.Language;
import picaterm.text.Line;
import picaterm.text.Span;
import picaterm.text.Style;
import picaterm.text.Unicode;

/** The handbook's two ISBD displays. Neither shows field groups or added entries. */
public final class Isbd {
  private final Directories directories;
  private final Links links;
  private final LinkTargets targets;
  private final Language language;

  public Isbd(Directories directories, LinkTargets targets, Language language) {
    this.directories = directories;
    this.links = new Links(directories);
    this.targets = targets;
    this.language = language;
  }

  /**
   * Format u: the main entry (a volume may have its whole's), the description, and the shelfmarks
   * of the record's copies.
   */
  public List<Line> withMainEntry(PicaRecord record) {
    List<Line> lines = new ArrayList<>();
    mainEntry(record)
        .or(
            () ->
                record
                    .field(TitleFields.TITLE)
                    .flatMap(Links::target)
                    .flatMap(targets::find)
                    .flatMap(this::mainEntry))
        .ifPresent(name -> lines.add(Line.of(name + ":", Style.HEADING)));
    lines.addAll(description(record));
    List<String> shelfmarks = CopyFields.shelfmarks(record).map(Unicode::nfc).toList();
    if (!shelfmarks.isEmpty()) {
      lines.add(Line.EMPTY);
      shelfmarks.forEach(
          shelfmark -> lines.add(Line.plain(language.say("isbd.shelfmark", shelfmark))));
    }
    return lines;
  }

  private Optional<String> mainEntry(PicaRecord record) {
    return TitleFields.MAIN_ENTRIES.tags().stream()
        .flatMap(tag -> record.field(tag).stream())
        .map(field -> heading(record, field))
        .filter(name -> !name.isEmpty())
        .findFirst();
  }

  /** Format i: the description, and a line for each person and body, with its link. */
  public List<Line> withLinks(PicaRecord record) {
    List<Line> lines = new ArrayList<>(description(record));
    Directory directory = directories.forType(record.type());
    List<Field> names =
        record.titleFields().stream()
            .filter(
                field -> TitleFields.PERSONS.contains(field) || TitleFields.BODIES.contains(field))
            .sorted(
                Comparator.comparing(
                    field -> directory.of(field).map(FieldDefinition::number).orElse("9999")))
            .toList();
    if (!names.isEmpty()) {
      lines.add(Line.EMPTY);
    }
    for (Field field : names) {
      List<Span> spans = new ArrayList<>();
      spans.add(new Span(label(record, field), Style.FAINT));
      Optional<String> role = links.own(directory, field).value('B');
      spans.add(
          Span.plain(
              " "
                  + new PunctuatedText()
                      .add("", heading(record, field))
                      .add(" ", role.map(text -> "(" + text + ")").orElse(""))));
      Links.target(field)
          .ifPresent(
              idn ->
                  spans.addAll(
                      List.of(
                          new Span(" !", Style.CONTROL),
                          new Span(idn, Style.LINK),
                          new Span("!", Style.CONTROL))));
      lines.add(new Line(spans));
    }
    return lines;
  }

  private String label(PicaRecord record, Field name) {
    if (record.isArchival() && TitleFields.ADDRESSEES.contains(name)) {
      return language.say("isbd.addressee");
    }
    if (record.isArchival() && TitleFields.CORRESPONDENTS.contains(name)) {
      return language.say("isbd.correspondent");
    }
    if (record.isArchival() && TitleFields.DOCUMENTED.contains(name)) {
      return language.say("isbd.documented");
    }
    return TitleFields.PERSONS.contains(name)
        ? language.say("isbd.person")
        : language.say("isbd.body");
  }

  private List<Line> description(PicaRecord record) {
    IsbdDescription description =
        new IsbdDescription(record, field -> heading(record, field), language);
    return Stream.of(description.body(), description.notes(), description.standardNumbers())
        .filter(paragraph -> !paragraph.isEmpty())
        .map(Line::plain)
        .toList();
  }

  private String heading(PicaRecord record, Field field) {
    return links.heading(directories.forType(record.type()), field, targets);
  }
}
