package picaterm.validation;

import static picaterm.text.Severity.ERROR;
import static picaterm.text.Severity.WARNING;

import java.util.List;
import picaterm.record.PicaRecord;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.SystemFields;
import picaterm.text.Message;
import picaterm.validation.Inspection.Entry;
import picaterm.validation.Inspection.Value;

/** The record type, 0500 or 005, position by position. */
final class TypeRules {

  private TypeRules() {}

  static void check(Inspection inspection) {
    PicaRecord record = inspection.record();
    if (record.type().isEmpty()) {
      inspection.reportMissing(
          ERROR, List.of("0500", "005"), Message.of("validation.type-missing"));
      return;
    }
    Entry entry = inspection.entries(SystemFields.TYPE).get(0);
    Value value = entry.values('0').get(0);
    String type = value.text();
    List<String> positions = RecordType.of(record).allowedLetters();
    for (int i = 0; i < Math.min(type.length(), positions.size()); i++) {
      if (positions.get(i).indexOf(type.charAt(i)) < 0) {
        String expected = String.join(" ", positions.get(i).split("", 0));
        entry.report(
            ERROR,
            value,
            i,
            Message.of("validation.type-position", type.charAt(i), i + 1, expected));
      }
    }
    if (type.length() < 2 || type.length() > positions.size()) {
      entry.report(ERROR, value, 0, Message.of("validation.type-length", type));
    } else if (record.isArchival() && type.length() < positions.size()) {
      entry.report(WARNING, value, 0, Message.of("validation.archive-type-length", type));
    }
  }
}
