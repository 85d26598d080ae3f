package picaterm.pica3;

import java.util.List;
import picaterm.record.Diagnostic;

/**
 * The fields of a text in typed order, and its syntax faults. A line with an error gives no field.
 */
public record Reading(List<TypedField> fields, List<Diagnostic> faults) {
  public Reading {
    fields = List.copyOf(fields);
    faults = List.copyOf(faults);
  }
}
