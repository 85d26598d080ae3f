package picaterm.exchange.io;

/** The control characters that separate the parts of normalized and binary PICA+. */
public final class Separators {
  public static final char RECORD_END = 0x1D;
  public static final char FIELD_END = 0x1E;
  public static final char SUBFIELD = 0x1F;

  private Separators() {}

  /** Whether the character separates records, fields or subfields. */
  public static boolean isStructure(int c) {
    return c == '\n' || (c >= RECORD_END && c <= SUBFIELD);
  }
}
