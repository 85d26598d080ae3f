package picaterm.catalog;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import picaterm.catalog.copies.OwnHolding;
import picaterm.record.Holding;
import picaterm.record.PicaRecord;
import picaterm.store.StoredRecord;

/**
 * What an editor's text is a new version of.
 *
 * @param base the record as it was when the editor opened; none for a new record
 * @param copy the one copy that is being entered or corrected; none for the whole record
 * @param model the fields that a new record was started from; like those of a base they stay as
 *     they are while untouched, and their faults and outside links do not block saving
 */
public record Draft(Optional<StoredRecord> base, OptionalInt copy, PicaRecord model) {
  public static final Draft NEW = after(PicaRecord.EMPTY);

  public static Draft after(PicaRecord model) {
    return new Draft(Optional.empty(), OptionalInt.empty(), model);
  }

  public static Draft of(StoredRecord base) {
    return new Draft(Optional.of(base), OptionalInt.empty(), PicaRecord.EMPTY);
  }

  public static Draft ofCopy(StoredRecord base, int copy) {
    return new Draft(Optional.of(base), OptionalInt.of(copy), PicaRecord.EMPTY);
  }

  public PicaRecord before() {
    return base.map(StoredRecord::record).orElse(PicaRecord.EMPTY);
  }

  /** The title level and the block of the user's library, which is all that a text can change. */
  public PicaRecord editable(User user) {
    return base.isEmpty() ? model : PicaRecord.of(before().titleFields(), List.of(holding(user)));
  }

  /** The block of the user's library as it was; without any field if it has none. */
  public Holding holding(User user) {
    return OwnHolding.in(before(), user);
  }
}
