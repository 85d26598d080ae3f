package picaterm.validation;

import static picaterm.text.Severity.ERROR;
import static picaterm.text.Severity.WARNING;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.Collectors;
import picaterm.directory.FieldDefinition;
import picaterm.directory.SubfieldDefinition;
import picaterm.record.Holding;
import picaterm.record.Level;
import picaterm.record.internal.SystemFields;
import picaterm.text.Message;
import picaterm.validation.Inspection.Entry;
import picaterm.validation.Inspection.Value;

/** What the directory says: which fields and subfields exist, and which of them may repeat. */
final class StructureRules {

  private StructureRules() {}

  static void check(Inspection inspection) {
    Repetitions seen = new Repetitions();
    for (Entry entry : inspection.entries()) {
      if (entry.field().is(Holding.OPENER)) {
        seen = new Repetitions();
      }
      Optional<FieldDefinition> definition = entry.describing();
      if (definition.isEmpty()) {
        if (!SystemFields.WITHOUT_PICA3.contains(entry.field())) {
          entry.report(WARNING, Message.of("validation.unknown-field"));
        }
        continue;
      }
      int copy = entry.field().tag().level() == Level.COPY ? entry.field().tag().number() : 0;
      if (!definition.get().repeatable()
          && seen.isRepeated(copy == 0 ? entry.name() : entry.name() + "/" + copy, entry.field())) {
        entry.report(ERROR, repeated(definition.get(), inspection));
      }
      checkSubfields(entry, definition.get());
    }
  }

  /** Where the numbers of a range count the occurrences, the next one is named. */
  private static Message repeated(FieldDefinition field, Inspection inspection) {
    return Optional.of(field.number())
        .filter(number -> number.matches("[1-9]\\d{2}[0-8]"))
        .flatMap(
            number ->
                inspection.directory().byNumber(Integer.toString(Integer.parseInt(number) + 1)))
        .filter(
            next ->
                next.tag().name().equals(field.tag().name())
                    && next.tag().number() == field.tag().number() + 1
                    && next.tag().level() == Level.TITLE)
        .map(next -> Message.of("validation.field-repeated-in-range", next.number()))
        .orElse(Message.of("validation.field-repeated"));
  }

  private static void checkSubfields(Entry entry, FieldDefinition definition) {
    BitSet seen = new BitSet();
    for (Value value : entry.values()) {
      Optional<SubfieldDefinition> subfield = definition.subfield(value.code());
      if (subfield.isEmpty()) {
        // Avram leaves the subfields open where a definition lists none.
        if (!isFieldCounter(entry, value) && !definition.subfields().isEmpty()) {
          String known =
              definition.subfields().stream()
                  .filter(each -> !each.isExpansion())
                  .map(each -> "$" + each.code())
                  .distinct()
                  .collect(Collectors.joining(" "));
          entry.report(
              ERROR, value, 0, Message.of("validation.unknown-subfield", value.code(), known));
        }
      } else if (value.code() == '9' && subfield.get().repeatable()) {
        // Each link has subfields of its own: 4030 !IDN!Tokio : Schott!IDN!Mainz : Schott.
        if (seen.get('9')) {
          seen.clear();
        }
      } else if (seen.get(value.code()) && !subfield.get().repeatable()) {
        entry.report(
            ERROR,
            value,
            0,
            Message.of("validation.subfield-repeated", value.code(), value.text()));
      }
      seen.set(value.code());
    }
  }

  /** The $x that tells 7100 from 7101. */
  private static boolean isFieldCounter(Entry entry, Value value) {
    return value.code() == 'x' && entry.field().tag().level() != Level.TITLE;
  }
}
