package picaterm.text;

/** What a piece of text is. Themes decide how it looks. */
public enum Style {
  PLAIN,
  /** A field number or PICA+ tag. */
  NUMBER,
  /** PICA3 control characters and subfield codes. */
  CONTROL,
  /** An IDN that can be followed; the span's text is the bare IDN. */
  LINK,
  /** What a link stands for; write-protected in the editor. */
  EXPANSION,
  /** A word that the search asked for. */
  HIGHLIGHT,
  /** A line that a change brought. */
  ADDED,
  /** A line that a change took away. */
  REMOVED,
  HEADING,
  /** Something to type, in help texts. */
  COMMAND,
  /** A label or remark of less weight. */
  FAINT
}
