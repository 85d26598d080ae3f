package picaterm.exchange.findingaid;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picaterm.directory.Directory;
import picaterm.exchange.Surroundings;
import picaterm.exchange.findingaid.ArchivalUnit.Kind;
import picaterm.exchange.findingaid.ArchivalUnit.Note;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.internal.ArchiveFields;
import picaterm.record.internal.AuthorityFields;
import picaterm.record.internal.CopyFields;
import picaterm.record.internal.FilingFields;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.TitleFields;
import picaterm.text.Unicode;

/**
 * Reads a record as a unit of a finding aid. Only fields that are meant for readers are taken, so
 * the cataloguer's remarks (4700) and the acquisition (4801 $a) are not in it. A book is read like
 * a manuscript, and an authority record gives its heading as the title.
 */
public final class UnitReader {
  private final Surroundings surroundings;
  private final Links links;

  public UnitReader(Surroundings surroundings) {
    this.surroundings = surroundings;
    links = new Links(surroundings.directories());
  }

  public ArchivalUnit read(PicaRecord record) {
    Directory directory = surroundings.directories().forType(record.type());
    RecordType type = RecordType.of(record);
    // An authority record uses the same tags for other things.
    PicaRecord title = record.isAuthority() ? PicaRecord.EMPTY : record;
    return new ArchivalUnit(
        record.idn().orElse(""),
        type.isHeading() ? Kind.HEADING : type.groupsItems() ? Kind.WHOLE : Kind.ITEM,
        CopyFields.shelfmarks(title).map(Unicode::nfc).distinct().toList(),
        record.isAuthority() ? heading(record, directory) : title(record, directory),
        NamedAgent.in(title, directory, links, surroundings.targets()),
        date(title),
        joined(title.fields().stream().filter(TitleFields.EDITIONS::contains), "a", ", "),
        joined(title.fields(TitleFields.PUBLICATION).stream(), "pn", ", "),
        Stream.of(TitleFields.EXTENT, TitleFields.ACCOMPANYING_MATERIAL)
            .map(tag -> joined(title.fields(tag).stream(), "a", ", "))
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining(" + ")),
        title.titleFields().stream().flatMap(field -> note(directory, field).stream()).toList(),
        title.fields(ArchiveFields.COPY_COMMENT).stream()
            .filter(comment -> record.isArchival())
            .flatMap(comment -> comment.values('c').stream())
            .map(Unicode::nfc)
            .distinct()
            .toList());
  }

  private String heading(PicaRecord authority, Directory directory) {
    String life = NamedAgent.life(authority);
    return AuthorityFields.HEADINGS
            .first(authority)
            .map(field -> links.heading(directory, field, surroundings.targets()))
            .orElse("")
        + (life.isEmpty() ? "" : " (" + life + ")");
  }

  /** The title, its form in the original script, and the volume or section. */
  private String title(PicaRecord record, Directory directory) {
    return Stream.concat(
            Stream.of(
                record.fields(TitleFields.TITLE).stream()
                    .map(field -> text(directory, field, "ad"))
                    .collect(Collectors.joining(" = "))),
            record.fields().stream()
                .filter(TitleFields.PART_TITLES::contains)
                .map(field -> joined(Stream.of(field), "la", ", ")))
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(" ; "));
  }

  private static String date(PicaRecord record) {
    Optional<String> sorting = TitleFields.sortingDate(record).filter(any -> record.isArchival());
    Optional<String> worded =
        record.value(TitleFields.CREATION_DATE, 's').filter(any -> record.isArchival());
    return Unicode.nfc(
        worded
            .map(
                words ->
                    sorting
                        .filter(date -> !words.contains(date))
                        .map(date -> words + " (" + date + ")")
                        .orElse(words))
            .or(() -> sorting)
            .or(() -> record.value(TitleFields.YEAR, 'n'))
            .orElseGet(() -> joined(record.field(TitleFields.YEAR).stream(), "ab", "-")));
  }

  private Optional<Note> note(Directory directory, Field field) {
    boolean contained = ArchiveFields.GROUP_TITLES.contains(field);
    if (!contained
        && !TitleFields.NOTES.contains(field)
        && !ArchiveFields.STATE_NOTES.contains(field)) {
      return Optional.empty();
    }
    return directory
        .of(field)
        .map(
            known ->
                new Note(
                    field.tag().name(),
                    contained
                        ? surroundings.language().say("exchange.print.contained")
                        : known.label(surroundings.language()),
                    text(directory, field, "adtr")))
        .filter(note -> !note.text().isEmpty());
  }

  private String text(Directory directory, Field field, String codes) {
    return Links.target(field).isPresent()
        ? links.heading(directory, field, surroundings.targets())
        : joined(Stream.of(field), codes, " : ");
  }

  private static String joined(Stream<Field> fields, String codes, String between) {
    return fields
        .flatMap(
            field ->
                field.subfields().stream()
                    .filter(subfield -> codes.indexOf(subfield.code()) >= 0)
                    .map(subfield -> Unicode.nfc(FilingFields.shown(field, subfield.value()))))
        .distinct()
        .collect(Collectors.joining(between));
  }
}
