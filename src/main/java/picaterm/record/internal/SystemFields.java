package picaterm.record.internal;

import java.util.Optional;
import picaterm.record.Field;
import picaterm.record.Holding;
import picaterm.record.PicaRecord;

/** The fields that titles and authority records share, and those that the system writes. */
public final class SystemFields {
  /** 0200 or 001, Eingabe: who entered the record, and when. */
  public static final String ENTERED = "001A";

  /** 0210 or 002, Änderung: who changed it last, and when. */
  public static final String CHANGED = "001B";

  /** 0230 or 003, Status: who last changed position 3 of its type, and when. */
  public static final String STATUS_CHANGED = "001D";

  /** 0500 or 005, the record type. */
  public static final String TYPE = "002@";

  /** 0100 or 797, the record's number. */
  public static final String IDN = "003@";

  /** Eingabe, Änderung and Status. */
  public static final TagGroup STAMPS = TagGroup.of(ENTERED, CHANGED, STATUS_CHANGED);

  /**
   * What the system writes at title level: stamps, IDN, and three fields without a PICA3 number.
   */
  public static final TagGroup RECORD_HEADER =
      TagGroup.of("001@", ENTERED, CHANGED, STATUS_CHANGED, "001U", "001X", IDN);

  /** What only the system writes, at all levels. */
  public static final TagGroup NOT_TYPED =
      TagGroup.of(
          "001@",
          ENTERED,
          CHANGED,
          STATUS_CHANGED,
          "001U",
          "001X",
          IDN,
          Holding.OPENER,
          "101B",
          "101U",
          "201U",
          CopyFields.CHANGED,
          CopyFields.EPN);

  /** A library's change stamp, and the marks of the character set in its block and copies. */
  private static final TagGroup HOLDING_HEADER = TagGroup.of("101B", "101U", "201U");

  /** The system's own fields, which no directory lists. */
  public static final TagGroup WITHOUT_PICA3 =
      TagGroup.of(
          "001@", "001E", "001U", "001X", "042@", "046Z", Holding.OPENER, "101B", "101U", "201U");

  /** Every stamp and system field in 001, and the numbers of the record and its copies. */
  public static final TagGroup STAMPS_AND_NUMBERS =
      TagGroup.of("001@-Z", IDN, CopyFields.CHANGED, CopyFields.EPN);

  /**
   * What belongs to this record alone: stamps, record, standard and authority numbers, and where it
   * was migrated from. The entity codes in 004B are not among them.
   */
  public static final TagGroup IDENTIFYING =
      TagGroup.of(
          "001@-Z", "003@-Z", "004@-A", "004C-Z", "005@-Z", "006@-Z", "007@-Z", "042@", "047C");

  private SystemFields() {}

  /** The record as the screen shows it in PICA3. Saving keeps the fields that are left out. */
  public static PicaRecord withoutHoldingHeaders(PicaRecord record) {
    return new PicaRecord(
        record.fields().stream().filter(field -> !HOLDING_HEADER.contains(field)).toList());
  }

  public static Field idn(String idn) {
    return Field.of(IDN, '0', idn);
  }

  public static Field type(String type) {
    return Field.of(TYPE, '0', type);
  }

  /** The code and day of one of the {@link #STAMPS}, such as {@code 1250:01-07-88}, or "". */
  public static String stamp(PicaRecord record, String tag) {
    return record.value(tag, '0').orElse("");
  }

  /** The time of the last change, such as {@code 09:15:02.000}. */
  public static Optional<String> timeOfChange(PicaRecord record) {
    return record.value(CHANGED, 't');
  }
}
