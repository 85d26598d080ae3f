package picaterm.record.internal;

import java.util.List;
import picaterm.record.Subfield;

/** Finds a code in a list of subfields. Each method returns -1 if the list lacks it. */
public final class Subfields {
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
}
