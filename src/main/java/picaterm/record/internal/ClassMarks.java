package picaterm.record.internal;

import java.util.Optional;
import picaterm.record.Field;
import picaterm.record.PicaRecord;

/** A record's first class mark (Notation) of each kind, or "". */
public final class ClassMarks {
  /** 5400 and 5401, and the same pair in 5410 to 5441. */
  private static final TagGroup DEWEY = TagGroup.of("045F-J");

  /** 083. */
  private static final TagGroup AUTHORITY_DEWEY = TagGroup.of("037G");

  /** 5050. */
  private static final TagGroup CATEGORIES = TagGroup.of("045E");

  /** 5080, 5301 ff., 5310 ff., 5320 and 5450. */
  private static final TagGroup OTHERS = TagGroup.of("045U", "045Q", "045V", "045P", "045Z");

  private static final TagGroup AUTHORITY_OTHERS = TagGroup.of(AuthorityFields.CLASSIFICATION);

  private ClassMarks() {}

  /** Without the marks at which it may be shortened: {@code 830.9/12} gives {@code 830.912}. */
  public static String dewey(PicaRecord record) {
    return (record.isAuthority() ? first(record, AUTHORITY_DEWEY, "c") : first(record, DEWEY, "a"))
        .replace("/", "")
        .replace("'", "");
  }

  /** The main subject category (Sachgruppe), else one of an earlier scheme or a machine's. */
  public static String category(PicaRecord record) {
    return first(record, CATEGORIES, "eabcm");
  }

  /** That of any other classification. */
  public static String other(PicaRecord record) {
    return record.isAuthority()
        ? first(record, AUTHORITY_OTHERS, "a")
        : first(record, OTHERS, "ea8");
  }

  private static String first(PicaRecord record, TagGroup tags, String codes) {
    for (Field field : record.fields()) {
      for (int i = tags.contains(field) ? 0 : codes.length(); i < codes.length(); i++) {
        Optional<String> value = field.value(codes.charAt(i));
        if (value.isPresent()) {
          return value.get();
        }
      }
    }
    return "";
  }
}
