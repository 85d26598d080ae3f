package picaterm.record.internal;

import java.util.Optional;
import java.util.stream.Stream;
import picaterm.record.PicaRecord;
import picaterm.text.Unicode;

/** The fields of a copy (Exemplar). */
public final class CopyFields {
  /** 7900, the copy's last change. */
  public static final String CHANGED = "201B";

  /** 7800, the copy's number in the catalogue. */
  public static final String EPN = "203@";

  /** 7001 ff., the date and selection key that open a copy. */
  public static final String HEAD = "208@";

  /** 7100 to 7109, the shelfmarks (Signatur). */
  public static final String SHELFMARK = "209A";

  /** 8000 to 8035; 8032 is the holdings statement (Bestandsangabe). */
  public static final String HOLDINGS = "209B";

  /** 7120, the holdings in normalized form. */
  public static final String RANGES = "231@";

  /** 4800, the library that owns the copy. */
  public static final String LIBRARY = "247C";

  /** 8598, the copy's number in a library's own system. */
  public static final String LOCAL_NUMBER = "206Z";

  /** The form of an ISIL, such as DE-1a. */
  public static final String ISIL = "[A-Z]{1,4}-[A-Za-z0-9:/-]{1,11}";

  private CopyFields() {}

  /** The ISIL in the record's first 4800. A library's mere name there is none. */
  public static Optional<String> owner(PicaRecord record) {
    return record.value(LIBRARY, 'T').map(String::strip).filter(code -> code.matches(ISIL));
  }

  /** The shelfmark in the record's first 7100 to 7109. */
  public static Optional<String> firstShelfmark(PicaRecord record) {
    return record.value(SHELFMARK, 'a');
  }

  /** The shelfmarks of all copies. */
  public static Stream<String> shelfmarks(PicaRecord record) {
    return record.fields(SHELFMARK).stream().flatMap(field -> field.value('a').stream());
  }

  /** A shelfmark in the form in which it is indexed and compared. */
  public static String comparable(String shelfmark) {
    return Unicode.nfd(shelfmark.strip());
  }
}
