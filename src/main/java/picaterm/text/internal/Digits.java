package picaterm.text.internal;

/** Tests for the digits 0 to 9, where a regular expression would cost too much. */
public final class Digits {
  private Digits() {}

  /** Whether the text has so many digits from this place on. */
  public static boolean standAt(String text, int start, int count) {
    for (int i = start; i < start + count; i++) {
      if (i >= text.length() || text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }
}
