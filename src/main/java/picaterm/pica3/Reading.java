package picaterm.pica3;

import java.util.List;
import picaterm.record.Diagnostic;
import picaterm.text.Message;
import picaterm.text.internal.Internal;

/**
 * The fields of a text in typed order, and its syntax faults. A line with an error gives no field.
 */
public record Reading(List<TypedField> fields, List<Diagnostic> faults) {
  public Reading {
    fields = List.copyOf(fields);
    faults = List.copyOf(faults);
  }

  /** Whether this is a warning that quotes text which saving leaves out. */
  @Internal
  public static boolean quotesUnstoredText(Message warning) {
    return warning.key().startsWith("pica3.unstored-");
  }

  /** The warnings that quote text which saving leaves out. */
  @Internal
  public List<Message> unstored() {
    return faults.stream().map(Diagnostic::message).filter(Reading::quotesUnstoredText).toList();
  }
}
