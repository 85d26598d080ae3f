package picaterm.workstation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import picaterm.directory.Directories;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.directory.SubfieldDefinition;
import picaterm.text.Line;
import picaterm.text.Span;
import picaterm.text.Style;
import picaterm.workstation.view.Page;

/** A field's name, PICA+ tag, repeatability, control characters and example, from its directory. */
final class FieldHelp {
  private FieldHelp() {}

  /** Help on the field that a line of a draft or a display begins with. */
  static Page forLine(Session session, String line, String recordType) {
    String number = line.strip().split(" ", 2)[0];
    return about(session, number, recordType)
        .orElseGet(
            () ->
                new Page(
                    Page.Kind.TEXT,
                    session.say("workstation.help.about", number),
                    HelpText.lines(session.say("workstation.field.unknown"))));
  }

  /** Help by PICA3 number or PICA+ tag. The directory of the record at hand is asked first. */
  static Optional<Page> about(Session session, String name, String recordType) {
    Directories all = session.catalog().directories();
    return Stream.of(session.directory(recordType), all.title(), all.archive(), all.authority())
        .flatMap(
            directory ->
                find(directory, name.toUpperCase(Locale.ROOT))
                    .map(field -> page(session, directory, field))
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

  private static Page page(Session session, Directory directory, FieldDefinition field) {
    List<Line> lines = new ArrayList<>();
    lines.add(
        Line.of(
            new Span(field.number(), Style.NUMBER),
            new Span(" " + field.label(session.language()), Style.HEADING)));
    lines.add(Line.plain(storage(session, field)));
    session
        .catalog()
        .directories()
        .archive()
        .byNumber(field.number())
        .filter(archival -> !storage(session, archival).equals(storage(session, field)))
        .ifPresent(
            archival ->
                lines.add(
                    Line.plain(
                        session.say(
                            "workstation.field.in-archives",
                            archival.label(session.language()),
                            storage(session, archival)))));
    if (!field.example().isEmpty()) {
      lines.add(Line.EMPTY);
      lines.add(
          session
              .pica3()
              .highlight(
                  field.number() + " " + field.example(), directory, session.catalog().targets()));
    }
    lines.add(Line.EMPTY);
    lines.add(Line.of(session.say("workstation.field.columns"), Style.FAINT));
    field.subfields().stream()
        .filter(subfield -> !subfield.isExpansion())
        .forEach(subfield -> lines.add(row(session, subfield)));
    return new Page(Page.Kind.TEXT, session.say("workstation.help.about", field.number()), lines);
  }

  private static String storage(Session session, FieldDefinition field) {
    return field.repeatable()
        ? session.say("workstation.field.repeatable", field.tag())
        : session.say("workstation.field.single", field.tag());
  }

  private static Line row(Session session, SubfieldDefinition subfield) {
    String notation =
        subfield.notation().isEmpty()
            ? session.say("workstation.field.no-mark")
            : subfield.notation().replace(' ', '␣');
    return Line.of(
        new Span(String.format(Locale.ROOT, "  %-14s ", notation), Style.CONTROL),
        Span.plain(
            "$"
                + subfield.code()
                + (subfield.repeatable() ? "*" : " ")
                + "    "
                + subfield.label(session.language())
                + subfield.separators().stream()
                    .findFirst()
                    .map(
                        mark ->
                            " " + session.say("workstation.field.joined", mark.replace(' ', '␣')))
                    .orElse("")));
  }
}
