package picaterm.record.internal;

import java.util.stream.Stream;
import picaterm.record.Field;
import picaterm.record.Filing;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;

/** The fields of titles and authority records in whose text the filing marks count. */
public final class FilingFields {
  /** Titles, bodies, conferences, publishers, series, subjects and places. */
  private static final TagGroup SINGLE =
      TagGroup.of(
          "021@-Z", "022@-Z", "025@-Z", "029@-Z", "030@-Z", "033A", "036C-G", "041@-A", "065@-A");

  /** In the field groups (070 to 079), the last letters of bodies and titles: 4503, 4509. */
  private static final String IN_FIELD_GROUPS = "DKPV";

  /** Other title information, responsibility, numbering, remarks, addresses and roles. */
  private static final String UNFILED_SUBFIELDS = "dhlquvyB4";

  private static final TagGroup PROSE =
      TagGroup.of(
          ArchiveFields.NOTE,
          ArchiveFields.REMARK,
          ArchiveFields.SUMMARY,
          ArchiveFields.CONDITION,
          ArchiveFields.COPY_COMMENT,
          ArchiveFields.DIGITAL_COPY);

  private FilingFields() {}

  /** A text of this field as a reader sees it. Notes and addresses have no marks: {@code @ida}. */
  public static String shown(Field field, String text) {
    return PROSE.contains(field) ? text : Filing.shown(text);
  }

  /** The record's texts from which a reader's view drops a character as a filing mark. */
  public static Stream<String> marked(PicaRecord record) {
    return record.fields().stream()
        .flatMap(
            field ->
                field.subfields().stream()
                    .map(Subfield::value)
                    .filter(text -> !shown(field, text).equals(text)));
  }

  /**
   * Whether the marks count in this subfield of such a field: not in {@code Brief / Ida @ Paris}.
   */
  public static boolean isFiled(char code) {
    return UNFILED_SUBFIELDS.indexOf(code) < 0;
  }

  public static boolean contains(Field field) {
    String tag = field.tag().name();
    return SINGLE.contains(field)
        || (tag.startsWith("07") && IN_FIELD_GROUPS.indexOf(tag.charAt(3)) >= 0);
  }
}
