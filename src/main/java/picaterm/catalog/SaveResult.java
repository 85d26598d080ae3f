package picaterm.catalog;

import java.util.List;
import picaterm.record.Diagnostic;
import picaterm.store.StoredRecord;
import picaterm.text.Message;

/** How a save ended. */
public sealed interface SaveResult {
  /**
   * The record is durable.
   *
   * @param warnings faults that did not block it, placed in the text that was saved
   * @param offers the links back that its new links call for
   */
  record Saved(
      StoredRecord record,
      List<Diagnostic> warnings,
      List<Message> remarks,
      List<Reciprocal> offers)
      implements SaveResult {}

  /** Nothing was stored, for at least one error among the faults. */
  record Rejected(List<Diagnostic> faults) implements SaveResult {}
}
