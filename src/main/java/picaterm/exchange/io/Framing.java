package picaterm.exchange.io;

/** How a format sets one record off from the next, and so how its reader measures a record. */
public enum Framing {
  /** A field a line, and a blank line after the record, as in PICA Plain. */
  BLANK_LINE("", "\n\n"),
  /** A record a line, as in normalized PICA+. */
  LINE("", "\n"),
  /** The record separator after each record, as in binary PICA+. */
  SEPARATOR_AFTER("", "" + Separators.RECORD_END),
  /** A line with the record separator before each record, as in the import format. */
  SEPARATOR_BEFORE(Separators.RECORD_END + "\n", "\n"),
  /** PICA+ in XML or JSON. The reader measures and quotes a record as PICA Plain. */
  MARKUP("", "\n\n"),
  /**
   * Not PICA+ but a conversion of it, such as MARC 21. A record need not fit such a format to be
   * stored, and its reader keeps the {@link Original}.
   */
  CONVERTED("", "\n\n");

  private final String before;
  private final String after;

  Framing(String before, String after) {
    this.before = before;
    this.after = after;
  }

  /** A record's lines, ready to be followed by the next record. */
  public String enclose(String lines) {
    return before + lines + after;
  }
}
