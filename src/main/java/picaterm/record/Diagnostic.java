package picaterm.record;

import java.util.Comparator;
import picaterm.text.Message;
import picaterm.text.Severity;

/**
 * A fault in a record's text. Line and column count from 1, the column in code points. The message
 * names the field, what was found and what is expected.
 */
public record Diagnostic(Severity severity, int line, int column, Message message) {
  public static final Comparator<Diagnostic> BY_PLACE =
      Comparator.comparingInt(Diagnostic::line).thenComparingInt(Diagnostic::column);

  public static Diagnostic error(int line, int column, Message message) {
    return new Diagnostic(Severity.ERROR, line, column, message);
  }

  public static Diagnostic warning(int line, int column, Message message) {
    return new Diagnostic(Severity.WARNING, line, column, message);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The fault as said about the editor's text: "Fehler: Zeile 2, Spalte 1: …". */
  public Message inText() {
    return severity.label(Message.of("record.in-text", line, column, message));
  }
}
