package picaterm.validation;

import static picaterm.text.Severity.ERROR;
import static picaterm.text.Severity.WARNING;

import java.util.List;
import picaterm.text.Message;
import picaterm.validation.Inspection.Entry;
import picaterm.validation.Inspection.Value;

/** What the archive directory says beyond its fields and codes. */
final class ArchiveRules {
  private static final int MOST_CODES = 3;

  private ArchiveRules() {}

  static void check(Inspection inspection) {
    for (Entry codes : inspection.entries("017A")) {
      List<Value> values = codes.values('a');
      if (values.size() > MOST_CODES) {
        codes.report(
            ERROR,
            values.get(MOST_CODES),
            0,
            Message.of("validation.too-many-codes", values.size(), MOST_CODES));
      }
    }
    for (Entry countries : inspection.entries("019@")) {
      countries.values('a').stream()
          .filter(value -> value.text().equals("DE"))
          .forEach(
              value ->
                  countries.report(WARNING, value, 0, Message.of("validation.germany-not-given")));
    }
    inspection.entries("028Z").forEach(name -> checkConnection(inspection, name, "30"));
    inspection.entries("029Z").forEach(name -> checkConnection(inspection, name, "31"));
    for (Entry entry : inspection.entries()) {
      if (entry.field().tag().name().matches("02[89][^Z]")
          && entry.has('9')
          && (entry.has('a') || entry.has('5'))) {
        entry.report(ERROR, Message.of("validation.link-or-text"));
      }
    }
  }

  /** 3090 and 3190 give a name as the item has it, and name the field that holds its heading. */
  private static void checkConnection(Inspection inspection, Entry name, String segment) {
    if (!name.has('C')) {
      name.report(ERROR, Message.of("validation.connection-missing", segment));
    }
    for (Value value : name.values('C')) {
      boolean present =
          inspection.entries().stream().anyMatch(entry -> entry.name().equals(value.text()));
      if (!value.text().startsWith(segment) || value.text().equals(name.name()) || !present) {
        name.report(
            ERROR, value, 0, Message.of("validation.connection-wrong", value.text(), segment));
      }
    }
  }
}
