package picaterm.exchange.ead;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import picaterm.directory.CodeTable;
import picaterm.directory.Directory;
import picaterm.directory.FormTerms;
import picaterm.exchange.Surroundings;
import picaterm.exchange.findingaid.ArchivalUnit;
import picaterm.exchange.findingaid.NamedAgent;
import picaterm.exchange.findingaid.NamedAgent.Role;
import picaterm.exchange.findingaid.UnitTree.Placed;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.record.internal.ArchiveFields;
import picaterm.record.internal.AuthorityFields;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.SystemFields;
import picaterm.record.internal.TitleFields;
import picaterm.text.Unicode;

/**
 * What a portal is told of one unit: its {@link ArchivalUnit}, and the codes and numbers behind it.
 */
final class UnitDescription {
  /** A genre that 1131 has no term for stands in a note that begins so. */
  static final String GENRE_NOTE = "Gattung: ";

  static final Genre ESTATE_GENRE = new Genre("Nachlass", "4123811-4");
  private static final String LETTER = "Brief";

  /** The GND number is "" if it is not known. */
  record Genre(String name, String gndNumber) {}

  /**
   * A person or body.
   *
   * @param text the name with life dates and remark: {@code Fink, Otto (1880-1950) [ermittelt]}
   */
  record AccessPoint(
      String element, String normal, String text, String gndNumber, Role role, String word) {}

  private final Placed placed;
  private final PicaRecord record;
  private final Surroundings surroundings;
  private final Links links;
  private final Directory directory;
  private final List<AccessPoint> names;

  UnitDescription(Placed placed, Surroundings surroundings, Links links) {
    this.placed = placed;
    this.surroundings = surroundings;
    this.links = links;
    record = placed.record();
    directory = surroundings.directories().forType(record.type());
    names = unit().names().stream().map(this::accessPoint).toList();
  }

  ArchivalUnit unit() {
    return placed.unit();
  }

  boolean isRoot() {
    return placed.depth() == 0;
  }

  /** The stamp 0200, or "". */
  String entered() {
    return SystemFields.stamp(record, SystemFields.ENTERED);
  }

  List<AccessPoint> names() {
    return names;
  }

  /** A letter needs no 4000, and is then called as in Kalliope: "Brief von … an …". */
  String title() {
    if (!unit().title().isEmpty() || !isLetter()) {
      return unit().title();
    }
    String parties = parties(" von ", Role.WRITER) + parties(" an ", Role.ADDRESSEE);
    return parties.isEmpty() ? "" : LETTER + parties;
  }

  /** The date in sort form, from 1110 or else from the years in 1100, or "". */
  String sortingDate() {
    return TitleFields.sortingDate(record)
        .orElseGet(() -> String.join("-", values(TitleFields.YEAR, "ab")));
  }

  /** The date as the item words it, else in sort form; "o.D." for an undated item. */
  String date() {
    String date =
        record.value(TitleFields.CREATION_DATE, 's').map(Unicode::nfc).orElseGet(this::sortingDate);
    return date.equals(ArchiveFields.UNDATED) ? "o.D." : date;
  }

  List<String> places() {
    return values(TitleFields.PUBLICATION, "p");
  }

  List<String> dimensions() {
    return values(TitleFields.DIMENSIONS, "a");
  }

  List<String> descriptors() {
    return values(ArchiveFields.DESCRIPTORS, "a");
  }

  List<String> provenance() {
    return record.isArchival() ? values(ArchiveFields.COPY_COMMENT, "a") : List.of();
  }

  List<String> digitalCopies() {
    return values(ArchiveFields.DIGITAL_COPY, "u");
  }

  /** A code that is not in the table has itself as its name, and "" as its code. */
  List<CodeTable.Code> languages() {
    CodeTable table = surroundings.directories().values().table("languages");
    return values(TitleFields.LANGUAGE, "a").stream()
        .map(code -> table.find(code).orElseGet(() -> new CodeTable.Code("", code, "")))
        .toList();
  }

  /** From 1131 and the notes on the genre. Without any, the record type says Brief or Nachlass. */
  List<Genre> genres() {
    List<Genre> genres = new ArrayList<>();
    FormTerms terms = surroundings.directories().formTerms();
    for (Field field : record.fields(TitleFields.FORM_TERM)) {
      genres.add(
          Links.target(field)
              .flatMap(terms::withIdn)
              .map(UnitDescription::genre)
              .orElseGet(
                  () ->
                      new Genre(
                          links.heading(directory, field, surroundings.targets()),
                          gndNumber(field))));
    }
    unit().notes().stream()
        .filter(UnitDescription::isGenre)
        .forEach(note -> genres.add(new Genre(note.text().substring(GENRE_NOTE.length()), "")));
    genres.removeIf(genre -> genre.name().isEmpty());
    if (genres.isEmpty() && isLetter()) {
      terms.named(LETTER).map(UnitDescription::genre).ifPresent(genres::add);
    } else if (genres.isEmpty() && RecordType.of(record).isEstate()) {
      genres.add(ESTATE_GENRE);
    }
    return genres;
  }

  /** The texts of the notes with this tag. */
  List<String> notes(String tag) {
    return unit().notes().stream()
        .filter(note -> note.tag().equals(tag) && !isGenre(note))
        .map(ArchivalUnit.Note::text)
        .toList();
  }

  /** The notes that EAD has no element of their own for, the stage and the publisher among them. */
  List<ArchivalUnit.Note> otherNotes() {
    Set<String> own =
        Set.of(
            ArchiveFields.NOTE,
            ArchiveFields.SUMMARY,
            ArchiveFields.CONDITION,
            ArchiveFields.LITERATURE);
    return Stream.of(
            Stream.of(new ArchivalUnit.Note("", "Entstehungsstufe", unit().stage())),
            values(TitleFields.PUBLICATION, "n").stream()
                .map(name -> new ArchivalUnit.Note("", "Verlag", name)),
            unit().notes().stream().filter(note -> !own.contains(note.tag())))
        .flatMap(Function.identity())
        .filter(note -> !note.text().isEmpty())
        .toList();
  }

  private static boolean isGenre(ArchivalUnit.Note note) {
    return note.tag().equals(ArchiveFields.NOTE) && note.text().startsWith(GENRE_NOTE);
  }

  private static Genre genre(FormTerms.Term term) {
    return new Genre(term.name(), term.gndNumber());
  }

  private boolean isLetter() {
    return RecordType.of(record).isLetter();
  }

  private String parties(String preposition, Role role) {
    List<String> parties =
        names.stream().filter(name -> name.role() == role).map(AccessPoint::normal).toList();
    return parties.isEmpty() ? "" : preposition + String.join("; ", parties);
  }

  /** A typed name may end in its life dates, {@code <1880-1950>}, which are no part of the name. */
  private AccessPoint accessPoint(NamedAgent agent) {
    Field field = agent.field();
    boolean isBody =
        TitleFields.BODIES.contains(field) || ArchiveFields.GROUP_BODIES.contains(field);
    String normal = agent.name();
    String life = agent.lifeDates();
    String qualifier = field.value('l').orElse("");
    int comma = qualifier.lastIndexOf(", ");
    String last = qualifier.substring(comma < 0 ? 0 : comma + 2);
    if (!isBody && agent.idn().isEmpty() && NameFields.LIFE_DATES.matcher(last).matches()) {
      life = last;
      Stream<Subfield> others = field.subfields().stream().filter(each -> each.code() != 'l');
      Field bare =
          new Field(
              field.tag(),
              Stream.concat(
                      others,
                      Stream.of(new Subfield('l', qualifier.substring(0, Math.max(0, comma))))
                          .filter(any -> comma > 0))
                  .toList());
      normal = links.heading(directory, bare, surroundings.targets());
    }
    String remark = isBody ? "" : Unicode.nfc(field.value('p').orElse(""));
    String text =
        normal
            + (life.isEmpty() ? "" : " (" + life + ")")
            + (remark.isEmpty() ? "" : " [" + remark + "]");
    String function = agent.function().isEmpty() ? EadRoles.word(agent.role()) : agent.function();
    String word = isRoot() && agent.role() == Role.WRITER ? EadRoles.CREATOR_OF_WHOLE : function;
    return new AccessPoint(
        isBody ? "corpname" : "persname", normal, text, gndNumber(field), agent.role(), word);
  }

  /** That of the linked record, else the one that the link brought or the name was given. */
  private String gndNumber(Field field) {
    return Links.target(field)
        .flatMap(surroundings.targets()::find)
        .flatMap(AuthorityFields::gndNumber)
        .or(() -> field.value('0').filter(any -> field.values('A').contains("gnd")))
        .or(() -> field.value('6'))
        .or(() -> field.value('7').filter(id -> id.startsWith("gnd/")).map(id -> id.substring(4)))
        .orElse("");
  }

  private List<String> values(String tag, String codes) {
    return record.fields(tag).stream()
        .flatMap(field -> field.subfields().stream())
        .filter(subfield -> codes.indexOf(subfield.code()) >= 0 && !subfield.value().isBlank())
        .map(subfield -> Unicode.nfc(subfield.value()))
        .distinct()
        .toList();
  }
}
