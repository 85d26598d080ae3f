package picaterm.tui.editor;

/** A place in the editor's text: a line, and an index into its string, both from 0. */
record TextPosition(int line, int offset) {

  boolean isBefore(TextPosition other) {
    return line < other.line || (line == other.line && offset < other.offset);
  }
}
