package picaterm.validation;

import static picaterm.text.Severity.ERROR;
import static picaterm.text.Severity.WARNING;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.directory.SubfieldDefinition;
import picaterm.directory.SubfieldRule;
import picaterm.record.Holding;
import picaterm.record.Level;
import picaterm.text.Message;
import picaterm.validation.Inspection.Entry;
import picaterm.validation.Inspection.Value;

/**
 * What an Avram file demands beyond structure: {@code required}, {@code deprecated}, {@code
 * pattern}, {@code codes} and {@code positions}. A required local or copy field is required in each
 * library's block or copy that the record has.
 */
final class AvramRules {
  private record Part(Level level, int library, int copy) {}

  private AvramRules() {}

  static void check(Inspection inspection) {
    for (Entry entry : inspection.entries()) {
      if (entry.describing().isPresent()) {
        checkField(entry, entry.describing().get());
      }
    }
    if (!inspection.directory().required().isEmpty()) {
      parts(inspection).forEach((part, entries) -> checkPresence(inspection, part, entries));
    }
  }

  private static Map<Part, List<Entry>> parts(Inspection inspection) {
    Map<Part, List<Entry>> parts = new LinkedHashMap<>();
    parts.put(new Part(Level.TITLE, 0, 0), new ArrayList<>());
    int library = 0;
    for (Entry entry : inspection.entries()) {
      library += entry.field().is(Holding.OPENER) ? 1 : 0;
      Level level = entry.field().tag().level();
      Part part =
          new Part(
              level,
              level == Level.TITLE ? 0 : library,
              level == Level.COPY ? entry.field().tag().number() : 0);
      parts.computeIfAbsent(part, any -> new ArrayList<>()).add(entry);
    }
    return parts;
  }

  private static void checkPresence(Inspection inspection, Part part, List<Entry> entries) {
    Directory directory = inspection.directory();
    Map<String, FieldDefinition> missing =
        directory.required().stream()
            .filter(field -> field.tag().level() == part.level())
            .collect(
                Collectors.toMap(
                    FieldDefinition::requiredAs,
                    field -> field,
                    (first, next) -> first,
                    LinkedHashMap::new));
    entries.forEach(
        entry -> entry.describing().map(FieldDefinition::requiredAs).ifPresent(missing::remove));
    for (FieldDefinition field : missing.values()) {
      String number =
          field.opensCopy() ? directory.copyLabel(Math.max(1, part.copy())) : field.number();
      Message message =
          Message.of(
              field.opensCopy() ? "validation.key-missing" : "validation.field-required", number);
      if (part.level() == Level.TITLE) {
        inspection.reportMissing(ERROR, List.of(number), message);
      } else {
        entries.get(0).report(ERROR, message);
      }
    }
  }

  private static void checkField(Entry entry, FieldDefinition definition) {
    if (definition.deprecated()) {
      entry.report(WARNING, Message.of("validation.field-deprecated"));
    }
    for (SubfieldDefinition subfield : definition.subfields()) {
      SubfieldRule rule = subfield.rule();
      if (rule.required() && entry.field().value(subfield.code()).isEmpty()) {
        entry.report(ERROR, Message.of("validation.subfield-required", subfield.code()));
      }
    }
    for (Value value : entry.values()) {
      Optional<SubfieldDefinition> subfield = definition.subfield(value.code());
      if (subfield.isPresent()) {
        checkValue(entry, value, subfield.get().rule());
      }
    }
  }

  private static void checkValue(Entry entry, Value value, SubfieldRule rule) {
    if (rule.deprecated()) {
      entry.report(WARNING, value, 0, Message.of("validation.subfield-deprecated", value.code()));
    }
    Optional<Message> fault = rule.fault(value.text());
    if (fault.isPresent()) {
      entry.report(
          rule.warnsOnly() ? WARNING : ERROR,
          value,
          0,
          Message.of("validation.in-subfield", value.code(), fault.get()));
    }
  }
}
