package picaterm.record;

/** A code and its value. The value may be empty and is never trimmed or normalised. */
public record Subfield(char code, String value) {
  public Subfield {
    if (!isCode(code)) {
      throw new IllegalArgumentException("not a subfield code: " + code);
    }
  }

  public static boolean isCode(int c) {
    return (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }
}
