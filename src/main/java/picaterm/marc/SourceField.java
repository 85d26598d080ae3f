package picaterm.marc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
    Relations relations,
    NumberSources numbers,
    RecordConversion conversion) {
  Optional<LinkedTitle> linkedTitle() {
    return conversion.linkedTitle(field);
  }

  /** Adds the MARC subfields that the source gives, unless they are blank. */
  void addSubfields(MappingRule.Source source, List<Subfield> into) {
    if (source.isConstant()) {
      add(prefixed(source, ""), into);
    } else if (source.function().isEmpty()) {
      List<Subfield> subfields = (source.brought() ? field : own).subfields();
      for (int i = 0; i < subfields.size(); i++) {
        if (isNamed(subfields.get(i), source.codes())) {
          add(prefixed(source, subfields.get(i).value()), into);
        }
      }
    } else {
      List<Subfield> subfields = ofFunction(source);
      for (int i = 0; i < subfields.size(); i++) {
        add(subfields.get(i), into);
      }
    }
  }

  private static void add(Subfield subfield, List<Subfield> into) {
    if (!subfield.value().isBlank()) {
      into.add(subfield);
    }
  }

  private List<Subfield> ofFunction(MappingRule.Source source) {
    return switch (source.function()) {
      case "name" -> entity.orElseThrow().heading();
      case "relation" -> relations.of(record.type(), own, entity);
      default ->
          TitleFunctions.subfields(source, this)
              .or(() -> AuthorityValues.of(source, this))
              .orElseGet(() -> prefixed(source));
    };
  }

  private List<Subfield> prefixed(MappingRule.Source source) {
    List<Subfield> subfields = new ArrayList<>();
    for (String value : values(source)) {
      subfields.add(prefixed(source, value));
    }
    return subfields;
  }

  /** The prefix (DE-101) stands for whoever gave the number out. */
  private Subfield prefixed(MappingRule.Source source, String value) {
    String prefix =
        source.prefix().equals("(DE-101)") ? numbers.prefix(value, field) : source.prefix();
    String text = source.list().marc(value).orElse(value);
    text = "abpt".indexOf(source.code()) >= 0 ? NonFiling.marked(text) : text;
    return new Subfield(source.code(), prefix.isEmpty() ? text : prefix.concat(text));
  }

  private List<String> values(MappingRule.Source source) {
    return switch (source.function()) {
      case "present" -> List.of("");
      case "provenance" -> List.of();
      case "heading" -> List.of(conversion.heading(field));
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
    List<String> values = new ArrayList<>();
    for (int i = 0; i < from.subfields().size(); i++) {
      if (isNamed(from.subfields().get(i), codes)) {
        values.add(from.subfields().get(i).value());
      }
    }
    return values;
  }

  private static boolean isNamed(Subfield subfield, String codes) {
    return codes.indexOf(subfield.code()) >= 0 && !subfield.value().isBlank();
  }

  private List<String> typePosition(int position) {
    String letter = RecordType.of(record).letter(position);
    return letter.isEmpty() ? List.of() : List.of(letter);
  }

  private List<String> identifiers() {
    List<String> identifiers = new ArrayList<>();
    Optional<String> gnd = entity.flatMap(Entity::gndNumber);
    if (gnd.isPresent()) {
      identifiers.add("(DE-588)" + gnd.get());
      identifiers.add("https://d-nb.info/gnd/" + gnd.get());
    }
    Optional<String> idn = Links.target(field);
    if (idn.isPresent()) {
      identifiers.add(
          conversion.isAuthority() ? 0 : identifiers.size(),
          numbers.prefix(idn.get(), field) + idn.get());
    }
    return identifiers;
  }
}
