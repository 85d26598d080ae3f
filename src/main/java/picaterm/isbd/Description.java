package picaterm.isbd;

import static picaterm.isbd.Punctuated.AREA;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;

/**
 * The areas of a title's description.
 *
 * @param heading gives a linked or unlinked field as readable text
 */
record Description(PicaRecord record, Function<Field, String> heading) {
  private static final Map<Character, String> TITLE =
      Map.of('a', ". ", 'd', " : ", 'e', " / ", 'f', " = ", 'h', " / ");
  private static final String NOTE_TAGS = "037[AC]|046[A-W]|047[KLMOQ]";

  /** From the title to the series, as one paragraph. */
  String body() {
    Punctuated body = new Punctuated();
    first("021A").ifPresent(field -> body.add("", title(field)));
    fields("021B").forEach(field -> body.add(". ", volume(field)));
    fields("032@")
        .forEach(
            field ->
                body.add(
                    AREA, new Punctuated().add(field, Map.of('a', ", ", 'c', " / ", 'h', " / "))));
    fields("031@").forEach(field -> body.add(AREA, field.value('a').orElse("")));
    body.add(AREA, publication()).add(AREA, extent()).add(AREA, series());
    return body.toString();
  }

  private Punctuated title(Field field) {
    Punctuated title = new Punctuated();
    if (field.value('9').isPresent()) {
      return title.add("", heading.apply(field));
    }
    char previous = ' ';
    for (Subfield subfield : field.subfields()) {
      char code = subfield.code();
      if (code == 'n') {
        title.add(" ", "[" + subfield.value() + "]");
      } else if (TITLE.containsKey(code)) {
        // A second statement of responsibility follows the first behind a semicolon.
        title.add(
            code == 'h' && (previous == 'e' || previous == 'h')
                ? " ; "
                : TITLE.getOrDefault(code, ""),
            subfield.value());
      }
      previous = code;
    }
    return title;
  }

  private Punctuated volume(Field field) {
    return new Punctuated().add("", field.value('l').orElse("")).add(", ", title(field));
  }

  private Punctuated publication() {
    Punctuated publication = new Punctuated();
    List<Field> places = fields("033A").isEmpty() ? fields("033F") : fields("033A");
    places.forEach(field -> publication.add(field, Map.of('p', " ; ", 'n', " : ")));
    return publication.add(", ", date());
  }

  private String date() {
    Optional<String> created =
        first("011E")
            .filter(field -> record.isArchival())
            .flatMap(field -> field.value('s').or(() -> field.value('r')));
    return created
        .or(() -> first("011@").flatMap(field -> field.value('n').or(() -> years(field))))
        .orElse("");
  }

  private Optional<String> years(Field field) {
    boolean stillAppearing = !record.isArchival() && record.type().matches(".[bd].*");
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

  private Punctuated extent() {
    Punctuated extent = new Punctuated();
    fields("034D").forEach(field -> extent.add(", ", field.value('a').orElse("")));
    extent.add(" : ", joined("034M", ", ")).add(" ; ", joined("034I", ", "));
    return extent.add(" + ", joined("034K", " + "));
  }

  /** The series as the item names it, else the series, Nachlass or collection that it links to. */
  private Punctuated series() {
    Punctuated all = new Punctuated();
    List<Field> named = fields("036C|036E");
    for (Field field : named.isEmpty() ? fields("036[DFH]") : named) {
      Punctuated one = new Punctuated();
      if (field.value('9').isPresent()) {
        one.add("", heading.apply(field));
      } else {
        one.add(field, Map.of('a', ". ", 'd', " : ", 'e', " / ", 'h', " / "));
      }
      String statement = one.add(" ; ", field.value('l').orElse("")).toString();
      all.add(" ", statement.isEmpty() ? "" : "(" + statement + ")");
    }
    return all;
  }

  String notes() {
    Punctuated notes = new Punctuated();
    for (Field field : fields(NOTE_TAGS)) {
      Map<Character, String> marks =
          field.is("037C")
              ? Map.of('a', ", ", 'd', ", ", 'e', ", ", 'f', ", ")
              : Map.of('b', ": ", 'a', ": ");
      notes.add(AREA, new Punctuated().add(field, marks));
    }
    return notes.toString();
  }

  String standardNumbers() {
    Punctuated numbers = new Punctuated();
    for (Field field : fields("004A|005A")) {
      numbers.add(
          AREA,
          new Punctuated()
              .add(
                  "",
                  field
                      .value('0')
                      .map(number -> (field.is("004A") ? "ISBN " : "ISSN ") + number)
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

  private Punctuated joined(String tagName, String mark) {
    Punctuated joined = new Punctuated();
    fields(tagName).forEach(field -> joined.add(mark, field.value('a').orElse("")));
    return joined;
  }

  private Optional<Field> first(String tags) {
    return fields(tags).stream().findFirst();
  }

  private List<Field> fields(String tags) {
    return record.titleFields().stream().filter(field -> field.tag().name().matches(tags)).toList();
  }
}
