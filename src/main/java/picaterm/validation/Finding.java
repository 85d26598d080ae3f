package picaterm.validation;

import java.util.List;
import picaterm.pica3.TypedField;
import picaterm.record.Diagnostic;
import picaterm.text.Message;
import picaterm.text.Severity;

/**
 * A breach of a rule, placed in the record rather than in a text.
 *
 * @param field the index among the record's fields, or -1 for the record as a whole
 * @param subfield the index among that field's subfields, or -1 for the field as a whole
 * @param offset how many characters into the subfield's value, composed (NFC), the fault lies
 * @param missing the PICA3 numbers of the fields, any one of which would mend the fault
 */
public record Finding(
    Severity severity, int field, int subfield, int offset, Message message, List<String> missing) {
  public Finding {
    missing = List.copyOf(missing);
  }

  public Finding(Severity severity, int field, int subfield, int offset, Message message) {
    this(severity, field, subfield, offset, message, List.of());
  }

  public static Finding ofField(Severity severity, int field, Message message) {
    return new Finding(severity, field, -1, 0, message);
  }

  /** The finding as a fault in the line that its field was read from. */
  public Diagnostic at(TypedField typed) {
    return new Diagnostic(
        severity, typed.line(), subfield < 0 ? 1 : typed.column(subfield) + offset, message);
  }

  Finding asWarning() {
    return new Finding(Severity.WARNING, field, subfield, offset, message, missing);
  }
}
