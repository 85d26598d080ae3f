package picaterm.marc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picaterm.marc.mapping.MappingRule;
import picaterm.marc.mapping.NonFiling;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.Idn;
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
    Relations relations,
    NumberSources numbers,
    Supplier<Optional<LinkedTitle>> linkedTitle) {
  List<Subfield> subfields(MappingRule.Source source) {
    return switch (source.function()) {
      case "name" -> entity.orElseThrow().heading();
      case "relation" -> relations.of(record.type(), own, entity);
      default ->
          TitleFunctions.subfields(source, this)
              .or(() -> AuthorityValues.of(source, this))
              .orElseGet(() -> prefixed(source));
    };
  }

  /** The prefix (DE-101) stands for whoever gave the number out. */
  private List<Subfield> prefixed(MappingRule.Source source) {
    List<Subfield> subfields = new ArrayList<>();
    for (String value : values(source)) {
      String prefix =
          source.prefix().equals("(DE-101)") ? numbers.prefix(value, field) : source.prefix();
      String text = source.list().marc(value).orElse(value);
      subfields.add(
          new Subfield(
              source.code(),
              prefix + ("abpt".indexOf(source.code()) >= 0 ? NonFiling.marked(text) : text)));
    }
    return subfields;
  }

  private List<String> values(MappingRule.Source source) {
    return switch (source.function()) {
      case "" ->
          source.codes().isEmpty()
              ? List.of("")
              : valuesOf(source.brought() ? field : own, source.codes());
      case "present" -> List.of("");
      case "provenance" -> List.of();
      case "heading" -> List.of(heading.get());
      // A new archive record has DNB before an IDN of ours in 2240, which must not go out so.
      case "joined" ->
          own
              .value('0')
              .filter(number -> !(own.values('a').contains("DNB") && Idn.isOwn(number)))
              .map(number -> own.value('a').or(() -> own.value('i')).orElse("") + number)
              .stream()
              .toList();
      case "period" -> List.of(Entity.period(own));
      case "digits" -> own.values('0').stream().map(number -> number.replace("-", "")).toList();
      case "source" -> own.values('0').stream().map(stamp -> stamp.split(":", -1)[0]).toList();
      case "agency" -> List.of(numbers.agency());
      case "kind" -> typePosition(2);
      case "level" -> typePosition(3);
      case "ids" -> identifiers();
      default ->
          throw new IllegalArgumentException(
              "unknown function in the MARC mapping: " + source.function());
    };
  }

  static List<String> valuesOf(Field from, String codes) {
    return from.subfields().stream()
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
    Optional<String> number = idn.map(each -> numbers.prefix(each, field) + each);
    Optional<String> gnd = entity.flatMap(Entity::gndNumber);
    Optional<String> prefixed = gnd.map("(DE-588)"::concat);
    Optional<String> uri = gnd.map("https://d-nb.info/gnd/"::concat);
    return (record.isAuthority()
            ? Stream.of(number, prefixed, uri)
            : Stream.of(prefixed, uri, number))
        .flatMap(Optional::stream)
        .toList();
  }
}
