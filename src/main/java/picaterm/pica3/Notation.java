package picaterm.pica3;

/** The two forms in which a record is shown and edited. */
public enum Notation {
  PICA3,
  PICA_PLUS
}
