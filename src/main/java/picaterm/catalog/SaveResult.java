package picaterm.catalog;

import java.util.List;
import picaterm.record.Diagnostic;
import picaterm.store.StoredRecord;
import picaterm.text.Message;

/** How a save ended. */
public sealed interface SaveResult {
  /** The record is durable. Warnings point into the text that was saved. */
  record Saved(
      StoredRecord record, boolean changed, List<Diagnostic> warnings, List<Message> remarks)
      implements SaveResult {}

  /** Nothing was stored, for at least one error among the faults. */
  record Rejected(List<Diagnostic> faults) implements SaveResult {}
}
