package picaterm.catalog.state;

import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import picaterm.catalog.User;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.internal.CopyFields;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.SystemFields;
import picaterm.store.Change;

/**
 * The stamps for one user at one moment: Eingabe (0200), Änderung (0210), Status (0230), and 7900.
 */
public record Stamps(User user, ZonedDateTime now) {

  static final String MACHINE_CODE = "9999";

  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("dd-MM-yy", Locale.ROOT);
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("HH:mm:ss.SSS", Locale.ROOT);

  /** The record without the stamps that follow its changes. */
  public static PicaRecord withoutChanges(PicaRecord record) {
    return record
        .without(SystemFields.CHANGED)
        .without(SystemFields.STATUS_CHANGED)
        .without(CopyFields.CHANGED);
  }

  /** The stamps for a batch change, which carry the code 9999. */
  public Stamps byMachine() {
    return new Stamps(new User(user.name(), MACHINE_CODE, user.iln()), now);
  }

  public String date() {
    return DATE.format(now);
  }

  public Change change(Change.Kind kind) {
    return new Change(kind, user.name(), user.code(), now.toInstant());
  }

  /** The record with the stamps that it lacks. */
  public PicaRecord complete(PicaRecord record) {
    PicaRecord stamped = record;
    for (String tag : SystemFields.STAMPS.tags()) {
      if (record.field(tag).isEmpty()) {
        stamped = stamped.with(stamp(tag));
      }
    }
    return stamped;
  }

  /** Änderung follows every change of the title level, Status only position 3 of the type. */
  public PicaRecord corrected(PicaRecord before, PicaRecord after) {
    if (before.titleFields().equals(after.titleFields())) {
      return after;
    }
    PicaRecord stamped = after.with(stamp(SystemFields.CHANGED));
    return status(before).equals(status(after))
        ? stamped
        : stamped.with(stamp(SystemFields.STATUS_CHANGED));
  }

  /** 7900, still without the copy's occurrence. */
  public Field copyChanged() {
    return Field.of(CopyFields.CHANGED, '0', date()).and('t', TIME.format(now));
  }

  /** Position 3 of 0500, or "" where the type is shorter. */
  public static String status(PicaRecord record) {
    return RecordType.of(record).status();
  }

  private Field stamp(String tag) {
    Field stamp = Field.of(tag, '0', user.code() + ":" + date());
    return tag.equals(SystemFields.CHANGED) ? stamp.and('t', TIME.format(now)) : stamp;
  }

  /**
   * Whether taking an import back made a version: only that restores or deletes under code 9999.
   */
  public static boolean isUndoOfImport(Change change) {
    return change.code().equals(MACHINE_CODE)
        && (change.kind() == Change.Kind.RESTORED || change.kind() == Change.Kind.DELETED);
  }
}
