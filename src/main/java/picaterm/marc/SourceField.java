package picaterm.marc;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picaterm.marc.mapping.MappingRule;
import picaterm.marc.mapping.NonFiling;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.record.internal.RecordType;

/**
 * A PICA+ field as the mapping's last column reads it: by subfield codes, or by a function.
 *
 * @param own the field without the expansion that its link brought
 * @param entity what it names; present where the rule asks for a name or its numbers
 */
record SourceField(
    PicaRecord record,
    Field field,
    Field own,
    Optional<Entity> entity,
    Supplier<String> heading,
    Relations relations) {
  List<Subfield> subfields(MappingRule.Source source) {
    return switch (source.function()) {
      case "name" -> entity.orElseThrow().heading();
      case "relation" -> relations.of(record.type(), own, entity);
      default ->
          values(source).stream()
              .map(
                  value ->
                      new Subfield(
                          source.code(),
                          source.prefix()
                              + ("abpt".indexOf(source.code()) >= 0
                                  ? NonFiling.marked(value)
                                  : value)))
              .toList();
    };
  }

  private List<String> values(MappingRule.Source source) {
    boolean linked = own.value('9').isPresent();
    return switch (source.function()) {
      case "" -> source.codes().isEmpty() ? List.of("") : valuesOf(source.codes());
      case "present" -> List.of("");
      case "provenance" -> List.of();
      case "heading" -> List.of(heading.get());
      case "title" -> List.of(own.value('a').orElseGet(() -> linked ? heading.get() : ""));
      case "linked" ->
          Stream.of(linked ? heading.get() : own.value('t').or(() -> own.value('r')).orElse(""))
              .filter(title -> !title.isEmpty())
              .toList();
      case "responsibility" -> List.of(String.join(" ; ", valuesOf("eh")));
      case "remainder" -> List.of(remainder(own));
      case "joined" ->
          own
              .value('0')
              .map(number -> own.value('a').or(() -> own.value('i')).orElse("") + number)
              .stream()
              .toList();
      case "unmarked" -> own.values('a').stream().map(name -> name.replaceAll("[@{]", "")).toList();
      case "period" -> List.of(Entity.period(own));
      case "years" ->
          List.of(
              own.value('n')
                  .orElse(
                      own.value('a').orElse("")
                          + own.value('b').map(last -> "-" + last).orElse("")));
      case "digits" -> own.values('0').stream().map(number -> number.replace("-", "")).toList();
      case "source" -> own.values('0').stream().map(stamp -> stamp.split(":", -1)[0]).toList();
      case "kind" -> typePosition(2);
      case "level" -> typePosition(3);
      case "ids" -> identifiers();
      default ->
          throw new IllegalArgumentException(
              "unknown function in the MARC mapping: " + source.function());
    };
  }

  private List<String> valuesOf(String codes) {
    return own.subfields().stream()
        .filter(each -> codes.indexOf(each.code()) >= 0 && !each.value().isBlank())
        .map(Subfield::value)
        .toList();
  }

  private List<String> typePosition(int position) {
    String letter = RecordType.of(record).letter(position);
    return letter.isEmpty() ? List.of() : List.of(letter);
  }

  private List<String> identifiers() {
    Optional<String> idn = Links.target(field);
    Optional<String> gnd = idn.flatMap(any -> entity.orElseThrow().gndNumber());
    return Stream.of(
            idn.map("(DE-101)"::concat),
            gnd.map("(DE-588)"::concat),
            gnd.filter(any -> record.isAuthority()).map("https://d-nb.info/gnd/"::concat))
        .flatMap(Optional::stream)
        .toList();
  }

  /** Other title information and parallel titles share one subfield, with their punctuation. */
  private static String remainder(Field title) {
    return title.subfields().stream()
        .filter(each -> each.code() == 'd' || each.code() == 'f')
        .map(each -> (each.code() == 'd' ? " : " : " = ") + NonFiling.marked(each.value()))
        .collect(Collectors.joining())
        .replaceFirst("^ (: )?", "");
  }
}
