package picaterm.tui;

/** A place in the editor's text: a line, and an index into its string, both from 0. */
record Position(int line, int offset) {

  boolean isBefore(Position other) {
    return line < other.line || (line == other.line && offset < other.offset);
  }
}
