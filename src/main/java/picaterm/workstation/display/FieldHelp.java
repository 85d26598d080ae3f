package picaterm.workstation.display;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import picaterm.directory.Directories;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.directory.SubfieldDefinition;
import picaterm.text.Language;
import picaterm.text.Line;
import picaterm.text.Span;
import picaterm.text.Style;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.view.Page;

/** A field's name, PICA+ tag, repeatability, control characters and example, from its directory. */
public record FieldHelp(CatalogAccess access, Language language) {

  /** Help on the field that a line of a draft or a display begins with. */
  public Page forLine(String line, String recordType) {
    String number = line.strip().split(" ", 2)[0];
    return about(number, recordType)
        .orElseGet(
            () ->
                new Page(
                    Page.Kind.TEXT,
                    language.say("workstation.help.about", number),
                    HelpMarkup.lines(language.say("workstation.field.unknown"))));
  }

  /** Help by PICA3 number or PICA+ tag. The directory of the record at hand is asked first. */
  public Optional<Page> about(String name, String recordType) {
    Directories all = access.catalog().directories();
    return Stream.of(access.directory(recordType), all.title(), all.archive(), all.authority())
        .flatMap(
            directory ->
                find(directory, name.toUpperCase(Locale.ROOT))
                    .map(field -> page(directory, field))
                    .stream())
        .findFirst();
  }

  private static Optional<FieldDefinition> find(Directory directory, String name) {
    return directory
        .byNumber(name)
        .or(
            () ->
                directory.fields().stream()
                    .filter(field -> field.tag().toString().equals(name))
                    .findFirst());
  }

  private Page page(Directory directory, FieldDefinition field) {
    List<Line> lines = new ArrayList<>();
    lines.add(
        Line.of(
            new Span(field.number(), Style.NUMBER),
            new Span(" " + field.label(language), Style.HEADING)));
    lines.add(Line.plain(storage(field)));
    access
        .catalog()
        .directories()
        .archive()
        .byNumber(field.number())
        .filter(archival -> !storage(archival).equals(storage(field)))
        .ifPresent(
            archival ->
                lines.add(
                    Line.plain(
                        language.say(
                            "workstation.field.in-archives",
                            archival.label(language),
                            storage(archival)))));
    lines.add(new SearchKeyHelp(access, language).finding(field));
    lines.addAll(new FieldNotes(access.catalog().directories(), language).lines(directory, field));
    if (!field.example().isEmpty()) {
      lines.add(Line.EMPTY);
      lines.add(
          access
              .pica3()
              .highlight(
                  field.number() + " " + field.example(), directory, access.catalog().targets()));
    }
    lines.add(Line.EMPTY);
    lines.add(Line.of(language.say("workstation.field.columns"), Style.FAINT));
    field.subfields().stream()
        .filter(subfield -> !subfield.isExpansion())
        .forEach(subfield -> lines.add(row(subfield)));
    return new Page(Page.Kind.TEXT, language.say("workstation.help.about", field.number()), lines);
  }

  private String storage(FieldDefinition field) {
    return field.repeatable()
        ? language.say("workstation.field.repeatable", field.tag())
        : language.say("workstation.field.single", field.tag());
  }

  private Line row(SubfieldDefinition subfield) {
    String notation =
        subfield.notation().isEmpty()
            ? language.say("workstation.field.no-mark")
            : subfield.notation().replace(' ', '␣');
    return Line.of(
        new Span(String.format(Locale.ROOT, "  %-14s ", notation), Style.CONTROL),
        Span.plain(
            "$"
                + subfield.code()
                + (subfield.repeatable() ? "*" : " ")
                + "    "
                + subfield.label(language)
                + subfield.separators().stream()
                    .findFirst()
                    .map(
                        mark ->
                            " " + language.say("workstation.field.joined", mark.replace(' ', '␣')))
                    .orElse("")));
  }
}
