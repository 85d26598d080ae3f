package picaterm.exchange;

/** The control characters that separate the parts of normalized and binary PICA+. */
final class Separators {
  static final char RECORD_END = 0x1D;
  static final char FIELD_END = 0x1E;
  static final char SUBFIELD = 0x1F;

  private Separators() {}

  /** Whether the character separates records, fields or subfields. */
  static boolean isStructure(int c) {
    return c == '\n' || (c >= RECORD_END && c <= SUBFIELD);
  }
}
