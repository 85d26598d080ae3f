package picaterm.catalog.transfer;

import java.util.List;
import java.util.Optional;
import picaterm.exchange.io.TableRow;
import picaterm.record.Diagnostic;
import picaterm.record.PicaRecord;

/**
 * What has become of a table's row.
 *
 * @param record as it was stored, if it was
 */
public record RowOutcome(
    TableRow row, Kind kind, List<Diagnostic> faults, Optional<PicaRecord> record) {
  /** What the row did to the catalogue. */
  public enum Kind {
    ADDED,
    REPLACED,
    UNCHANGED,
    /** It belongs to the record of an earlier row. */
    JOINED,
    /** It would have replaced what only the user's word lets it replace. */
    SKIPPED,
    REFUSED
  }
}
