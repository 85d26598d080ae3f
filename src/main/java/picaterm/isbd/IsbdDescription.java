package picaterm.isbd;

import static picaterm.isbd.PunctuatedText.AREA;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.TagGroup;
import picaterm.record.internal.TitleFields;
import picaterm.text.Language;

/**
 * The areas of a title's description.
 *
 * @param heading gives a linked or unlinked field as readable text
 */
record IsbdDescription(PicaRecord record, Function<Field, String> heading, Language language) {
  private static final Map<Character, String> TITLE =
      Map.of('a', ". ", 'r', ". ", 'd', " : ", 'e', " / ", 'f', " = ", 'h', " / ");

  private static final Map<String, String> NUMBERS =
      Map.of(TitleFields.ISBN, "ISBN ", TitleFields.ISSN, "ISSN ", TitleFields.ISMN, "ISMN ");

  private static final Map<Character, String> IDENTIFIERS =
      Map.of('i', "ISBN ", 'x', "DOI ", 'y', "", 'u', "", 'o', "");

  /** From the title to the series, as one paragraph. */
  String body() {
    PunctuatedText body = new PunctuatedText();
    first(TitleFields.TITLE).ifPresent(field -> body.add("", title(field)));
    fields(TitleFields.PARALLEL_TITLE).forEach(field -> body.add(" = ", title(field)));
    fields(TitleFields.FURTHER_TITLES).forEach(field -> addPart(body, field));
    body.add(" : ", joined(TitleFields.OTHER_TITLE_OF_ITEM, " : "));
    fields(TitleFields.EDITIONS)
        .forEach(
            field ->
                body.add(
                    AREA,
                    new PunctuatedText().add(field, Map.of('a', ", ", 'c', " / ", 'h', " / "))));
    fields(TitleFields.NUMBERING).forEach(field -> body.add(AREA, field.value('a').orElse("")));
    fields(TitleFields.SCALE)
        .forEach(
            field ->
                body.add(AREA, new PunctuatedText().add(field, Map.of('a', ", ", 'c', " / "))));
    body.add(AREA, publication()).add(AREA, extent()).add(AREA, series());
    return body.toString();
  }

  private PunctuatedText title(Field field) {
    PunctuatedText title = new PunctuatedText();
    if (field.value('9').isPresent()) {
      return title.add("", heading.apply(field));
    }
    char previous = ' ';
    Optional<String> material = field.value('n').map(text -> "[" + text + "]");
    for (Subfield subfield : field.subfields()) {
      char code = subfield.code();
      if (TITLE.containsKey(code)) {
        // A second statement of responsibility follows the first behind a semicolon.
        title.add(
            code == 'h' && (previous == 'e' || previous == 'h')
                ? " ; "
                : TITLE.getOrDefault(code, ""),
            subfield.value());
        // The material follows the title proper, though PICA3 has it after the body.
        title.add(" ", material.orElse(""));
        material = Optional.empty();
        previous = code;
      }
    }
    return title;
  }

  /** A volume, a section or an accompanying work: its number, then its title. */
  private void addPart(PunctuatedText body, Field field) {
    PunctuatedText part = new PunctuatedText();
    field.values('l').forEach(number -> part.add(". ", number));
    boolean titled = field.value('a').or(() -> field.value('r')).isPresent();
    char first =
        field.subfields().stream()
            .map(Subfield::code)
            .filter(TITLE::containsKey)
            .findFirst()
            .orElse('a');
    String afterNumber = part.toString().endsWith(".") ? " " : ", ";
    String mark = titled ? afterNumber : TITLE.getOrDefault(first, "");
    body.add(titled || !part.toString().isEmpty() ? ". " : mark, part.add(mark, title(field)));
  }

  private PunctuatedText publication() {
    PunctuatedText publication = new PunctuatedText();
    List<Field> places =
        fields(TitleFields.PUBLICATION).isEmpty()
            ? fields(TitleFields.PRODUCTION)
            : fields(TitleFields.PUBLICATION);
    places.forEach(field -> publication.add(field, Map.of('p', " ; ", 'n', " : ")));
    return publication.add(", ", date());
  }

  private String date() {
    Optional<String> created =
        first(TitleFields.CREATION_DATE)
            .filter(field -> record.isArchival())
            .flatMap(field -> field.value('s').or(() -> field.value('r')));
    return created
        .or(() -> first(TitleFields.YEAR).flatMap(field -> field.value('n').or(() -> years(field))))
        .orElse("");
  }

  private Optional<String> years(Field field) {
    boolean stillAppearing = RecordType.of(record).isContinuing();
    return field
        .value('a')
        .filter(year -> !year.equals("XXXX"))
        .map(
            year ->
                year
                    + field
                        .value('b')
                        .map(last -> last.equals(year) ? "" : "-" + last)
                        .orElse(stillAppearing ? "-" : ""));
  }

  private PunctuatedText extent() {
    PunctuatedText extent = new PunctuatedText();
    fields(TitleFields.EXTENT).forEach(field -> extent.add(", ", field.value('a').orElse("")));
    extent
        .add(" : ", joined(TitleFields.ILLUSTRATIONS, ", "))
        .add(" ; ", joined(TitleFields.DIMENSIONS, ", "));
    return extent.add(" + ", joined(TitleFields.ACCOMPANYING_MATERIAL, " + "));
  }

  /** The series as the item names it, else the series, Nachlass or collection that it links to. */
  private PunctuatedText series() {
    PunctuatedText all = new PunctuatedText();
    List<Field> named = fields(TitleFields.WHOLES_AS_IN_ITEM);
    for (Field field :
        named.isEmpty()
            ? fields(
                record.isArchival() ? TitleFields.ARCHIVE_WHOLE_LINKS : TitleFields.WHOLE_LINKS)
            : named) {
      PunctuatedText one = new PunctuatedText();
      if (field.value('9').isPresent()) {
        one.add("", heading.apply(field));
      } else {
        one.add(field, Map.of('a', ". ", 'd', " : ", 'e', " / ", 'h', " / "));
      }
      String statement = one.add(" ; ", field.value('l').orElse("")).toString();
      all.add(" ", statement.isEmpty() ? "" : "(" + statement + ")");
    }
    for (Field field : fields(TitleFields.UNNUMBERED_SERIES)) {
      String unnumbered = new PunctuatedText().add(field, Map.of('a', ". ", 'b', ". ")).toString();
      all.add(" ", unnumbered.isEmpty() ? "" : "(" + unnumbered + ")");
    }
    return all;
  }

  String notes() {
    PunctuatedText notes = new PunctuatedText();
    String position = first(TitleFields.LOCATION_IN_SOURCE).map(this::position).orElse("");
    for (Field field :
        transliterated(record.fields().stream().filter(IsbdDescription::isNote).toList())) {
      notes.add(AREA, TitleFields.RELATED_TITLES.contains(field) ? relation(field) : note(field));
      if (field.is(TitleFields.LARGER_UNIT)) {
        notes.add(AREA, position);
        position = "";
      }
    }
    notes.add(AREA, position);
    return notes.toString();
  }

  private static boolean isNote(Field field) {
    return TitleFields.NOTES.contains(field) || TitleFields.RELATED_TITLES.contains(field);
  }

  /** Where an article stands in its source: {@code 6 (1939), 2, S. 17-24}. */
  private String position(Field field) {
    PunctuatedText date = new PunctuatedText();
    for (char part : new char[] {'b', 'c', 'j'}) {
      date.add(".", field.value(part).orElse(""));
    }
    String volume = field.value('d').orElse("");
    String when = date.toString();
    return field
        .value('y')
        .orElse(
            new PunctuatedText()
                .add("", volume)
                .add(" ", volume.isEmpty() || when.isEmpty() ? when : "(" + when + ")")
                .add(", ", field.value('e').orElse(""))
                .add(
                    ", ",
                    field.value('h').map(pages -> language.say("isbd.pages", pages)).orElse(""))
                .toString());
  }

  private PunctuatedText note(Field field) {
    return switch (field.tag().name()) {
      case TitleFields.THESIS_NOTE ->
          new PunctuatedText().add(field, Map.of('a', ", ", 'd', ", ", 'e', ", ", 'f', ", "));
      case TitleFields.CONTENTS_NOTE ->
          new PunctuatedText().add(field, Map.of('a', ". ", 't', ". ", 'u', ". ", 'h', " / "));
      default -> new PunctuatedText().add(field, Map.of('b', ": ", 'i', ": ", 'a', ": "));
    };
  }

  /** 4241 ff.: the typed wording, else the field's own, and the title that is meant. */
  private PunctuatedText relation(Field field) {
    String other = field.value('9').isPresent() ? heading.apply(field) : unlinkedTitle(field);
    PunctuatedText relation = new PunctuatedText();
    if (other.isEmpty()) {
      return relation;
    }
    char worded = TitleFields.wordingCode(field);
    relation.add(field, Map.of(worded, ", ", 'n', ", "));
    if (field.value(worded).isEmpty()) {
      relation = new PunctuatedText().add("", wording(field)).add(", ", relation);
    }
    return relation.add(": ", other);
  }

  /** A title that is described instead of linked, be it only by its ISBN. */
  private static String unlinkedTitle(Field field) {
    PunctuatedText other =
        new PunctuatedText()
            .add("", field.value('l').orElse(""))
            .add(": ", field.value('t').or(() -> field.value('r')).orElse(""))
            .add(AREA, new PunctuatedText().add(field, Map.of('d', " ; ", 'e', " : ", 'f', ", ")))
            .add(AREA, field.value('h').orElse(""));
    for (Subfield subfield : field.subfields()) {
      if (TitleFields.wordingCode(field) == 'i') {
        // K10plus names the kind of number in $C, and has the number in $6.
        if (subfield.code() == '6') {
          other.add(AREA, field.value('C').map(kind -> kind + " ").orElse("") + subfield.value());
        }
      } else if (IDENTIFIERS.containsKey(subfield.code())) {
        other.add(AREA, IDENTIFIERS.get(subfield.code()) + subfield.value());
      }
    }
    return other.toString();
  }

  private String wording(Field relation) {
    if (relation.is(TitleFields.LARGER_UNIT) && first(TitleFields.LOCATION_IN_SOURCE).isPresent()) {
      return language.say("isbd.in");
    }
    return switch (relation.tag().name() + relation.value('b').orElse("")) {
      case TitleFields.LARGER_UNIT -> language.say("isbd.supplement-to");
      case TitleFields.SMALLER_UNIT -> language.say("isbd.supplement");
      case TitleFields.PARALLEL_EDITION -> language.say("isbd.other-edition");
      case TitleFields.TITLE_CHANGE + "f" -> language.say("isbd.earlier");
      case TitleFields.TITLE_CHANGE + "s" -> language.say("isbd.later");
      default -> language.say("isbd.related");
    };
  }

  String standardNumbers() {
    PunctuatedText numbers = new PunctuatedText();
    for (Field field : fields(TitleFields.STANDARD_NUMBERS)) {
      numbers.add(
          AREA,
          new PunctuatedText()
              .add(
                  "",
                  field
                      .value('0')
                      .map(number -> NUMBERS.get(field.tag().name()) + number)
                      .orElse(""))
              .add(" ", field.value('c').map(remark -> "(" + remark + ")").orElse(""))
              .add(
                  " ",
                  field
                      .value('f')
                      .orElse("")
                      .replaceFirst("^ *: *", field.value('0').isPresent() ? ": " : "")));
    }
    return numbers.toString();
  }

  private PunctuatedText joined(String tagName, String mark) {
    PunctuatedText joined = new PunctuatedText();
    fields(tagName).forEach(field -> joined.add(mark, field.value('a').orElse("")));
    return joined;
  }

  private Optional<Field> first(String tagName) {
    return fields(tagName).stream().findFirst();
  }

  private List<Field> fields(String tagName) {
    return transliterated(record.fields(tagName));
  }

  private List<Field> fields(TagGroup tags) {
    return transliterated(record.fields().stream().filter(tags::contains).toList());
  }

  /** A field in its original script is left out where its transliteration stands beside it. */
  private static List<Field> transliterated(List<Field> all) {
    return all.stream()
        .filter(
            field ->
                !isOriginalScript(field)
                    || all.stream()
                        .noneMatch(
                            other -> other.tag().equals(field.tag()) && !isOriginalScript(other)))
        .toList();
  }

  private static boolean isOriginalScript(Field field) {
    return field.value('T').isPresent() && !field.value('U').orElse("Latn").equals("Latn");
  }
}
