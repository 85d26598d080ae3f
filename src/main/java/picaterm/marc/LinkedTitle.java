package picaterm.marc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.record.internal.Subfields;
import picaterm.record.internal.TitleFields;

/**
 * What a linking entry, a series entry or a dependent volume says about the title that it links to.
 * What is not known is "".
 *
 * @param title with its filing marks
 * @param sections the numbers ($n) and names ($p) of its sections, as MARC subfields
 * @param imprint places ($a) and publishers ($b), as MARC subfields
 * @param publication place, publisher and date as one text
 */
record LinkedTitle(
    Optional<Entity> creator,
    String creatorText,
    String title,
    List<Subfield> sections,
    String responsibility,
    List<Subfield> imprint,
    String publication,
    String extent,
    String issn,
    String zdbNumber) {

  static LinkedTitle called(String title) {
    return new LinkedTitle(Optional.empty(), "", title, List.of(), "", List.of(), "", "", "", "");
  }

  static LinkedTitle of(PicaRecord target, String heading, Optional<Entity> creator) {
    Optional<Field> published = target.field(TitleFields.PUBLICATION);
    String place = published.map(field -> String.join(" ; ", field.values('p'))).orElse("");
    return new LinkedTitle(
        creator,
        "",
        target.field(TitleFields.SECTION).isPresent()
            ? heading
            : TitleFields.titleProper(target).orElse(heading),
        List.of(),
        target.value(TitleFields.TITLE, 'h').orElse(""),
        published.map(field -> recoded(field, "pn", "ab")).orElse(List.of()),
        joined(
            joined(place, " : ", published.flatMap(field -> field.value('n')).orElse("")),
            ", ",
            TitleFields.year(target).orElse("")),
        target.value(TitleFields.EXTENT, 'a').orElse(""),
        target.value(TitleFields.ISSN, '0').orElse(""),
        target.value(TitleFields.ZDB_NUMBER, '0').orElse(""));
  }

  /** From a dump's expansion, in which the creator stands between $7 and the title in $Y. */
  static LinkedTitle brought(Field expansion) {
    List<Subfield> all = expansion.subfields();
    int title = Subfields.indexOf(all, 'Y');
    int start = Subfields.indexOf(all.subList(0, title), '7');
    int end = Math.max(start, 0);
    while (end < title && "F4".indexOf(all.get(end).code()) < 0) {
      end++;
    }
    Field numbers = new Field(expansion.tag(), all.subList(0, start > 0 ? start : title + 1));
    Field after = new Field(expansion.tag(), all.subList(title, all.size()));
    return new LinkedTitle(
        start < 0
            ? Optional.empty()
            : Optional.of(Entity.brought(expansion, all.subList(start, end))),
        after.value('a').orElse(""),
        all.get(title).value(),
        recoded(after, "NO", "np"),
        after.value('h').orElse(""),
        recoded(after, "pJ", "ab"),
        joined(after.value('6').orElse(""), ", ", after.value('H').orElse("")),
        after.value('L').orElse(""),
        expansion.value('I').orElse(""),
        start == 0
            ? ""
            : numbers
                .value('0')
                .or(() -> numbers.value('i'))
                .filter(LinkedTitle::isZdbNumber)
                .orElse(""));
  }

  /** An ISBN, which stands in the same subfields, has more than one hyphen. */
  private static boolean isZdbNumber(String number) {
    return number.length() > 2 && number.indexOf('-') == number.length() - 2;
  }

  /** The subfields with these codes, under the codes at the same places in the other list. */
  static List<Subfield> recoded(Field field, String codes, String others) {
    List<Subfield> recoded = new ArrayList<>();
    for (int i = 0; i < field.subfields().size(); i++) {
      Subfield subfield = field.subfields().get(i);
      int place = codes.indexOf(subfield.code());
      if (place >= 0) {
        recoded.add(new Subfield(others.charAt(place), subfield.value()));
      }
    }
    return recoded;
  }

  static String joined(String first, String separator, String second) {
    return first.isEmpty() || second.isEmpty() ? first + second : first + separator + second;
  }
}
