package picaterm.pica3;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.internal.AuthorityFields;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.TitleFields;

/**
 * What follows a link at K10plus: {@code Amsel, Ida *1901-1980* ; ID: gnd/…} for an authority
 * record, and {@code Moose / Amsel, Ida. - Bonn : Fink, 1950} for a title.
 */
record K10plusExpansion(Headings headings, LinkTargets targets) {
  private static final Pattern AFTER_TITLE = Pattern.compile(" / |\\. - | ; (?:[A-Z]+-)?ID: ");
  private static final Pattern NO_PART_OF_NAME =
      Pattern.compile(" \\*[^*]*\\d[^*]*\\*| ; (?:[A-Z]+-)?ID: .*");

  String of(PicaRecord target) {
    return target.isAuthority() ? authority(target) : title(target);
  }

  /** The title or name within an expansion that a link brought. */
  static Heading heading(String expansion, boolean ofTitle) {
    return ofTitle
        ? Heading.ofTitle("", AFTER_TITLE.split(expansion, 2)[0])
        : Heading.ofText(NO_PART_OF_NAME.matcher(expansion).replaceAll(""));
  }

  private String authority(PicaRecord target) {
    String name = Heading.TYPE_SUFFIX.matcher(headings.of(target, targets).text()).replaceAll("");
    Optional<String> years =
        target.fields(AuthorityFields.DATES).stream()
            .filter(dates -> RecordType.of(target).isPerson() && dates.values('4').contains("datl"))
            .map(dates -> dates.value('a').orElse("") + "-" + dates.value('b').orElse(""))
            .filter(span -> span.length() > 1)
            .findFirst();
    return name
        + years.map(span -> " *" + span + "*").orElse("")
        + target.value(AuthorityFields.GND_NUMBER, '0').map(" ; ID: gnd/"::concat).orElse("");
  }

  private String title(PicaRecord target) {
    String imprint =
        joined(
            " : ",
            List.of(
                target.value(TitleFields.PUBLICATION, 'p'),
                target.value(TitleFields.PUBLICATION, 'n')));
    Optional<String> date = target.value(TitleFields.YEAR, 'n').or(() -> TitleFields.year(target));
    String titled =
        joined(
            " / ",
            List.of(
                Optional.of(headings.title(target, targets)),
                TitleFields.MAIN_ENTRIES.first(target).map(this::creator)));
    return joined(
            ". - ",
            List.of(
                Optional.of(titled),
                TitleFields.EDITIONS.first(target).flatMap(edition -> edition.value('a')),
                Optional.of(joined(", ", List.of(Optional.of(imprint), date)))))
        + target.value(TitleFields.ZDB_NUMBER, '0').map(" ; ZDB-ID: "::concat).orElse("");
  }

  private String creator(Field entry) {
    return Links.target(entry)
        .flatMap(targets::find)
        .filter(PicaRecord::isAuthority)
        .map(this::authority)
        .orElseGet(
            () -> {
              String brought = LinkedField.of(headings.directories().title(), entry).text();
              return brought.isEmpty()
                  ? Headings.standing(headings.directories().title(), entry).text()
                  : brought;
            });
  }

  private static String joined(String mark, List<Optional<String>> parts) {
    return String.join(
        mark, parts.stream().flatMap(Optional::stream).filter(part -> !part.isEmpty()).toList());
  }
}
