package picaterm.record.internal;

import java.util.List;
import picaterm.record.Subfield;

/** Finds a code in a list of subfields. Each method returns -1 if the list lacks it. */
public final class Subfields {
  private static final int SHOWN_LENGTH = 40;

  private Subfields() {}

  public static int indexOf(List<Subfield> subfields, char code) {
    for (int i = 0; i < subfields.size(); i++) {
      if (subfields.get(i).code() == code) {
        return i;
      }
    }
    return -1;
  }

  public static int lastIndexOf(List<Subfield> subfields, char code) {
    int at = subfields.size() - 1;
    while (at >= 0 && subfields.get(at).code() != code) {
      at--;
    }
    return at;
  }

  /** For a message that shows how a line was split: {@code $a[Micro]}. A long value is cut. */
  public static String bracketed(char code, String value) {
    boolean whole = value.codePointCount(0, value.length()) <= SHOWN_LENGTH;
    return "$"
        + code
        + "["
        + (whole ? value : value.substring(0, value.offsetByCodePoints(0, SHOWN_LENGTH)) + "…")
        + "]";
  }
}
