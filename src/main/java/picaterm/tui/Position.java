package picaterm.tui;

/** A place in the editor's text: a line, and an index into its string, both from 0. */
record Position(int line, int offset) {}
