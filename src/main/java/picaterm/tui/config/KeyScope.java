package picaterm.tui.config;

/** A section of a keymap: where its keys apply. */
public enum KeyScope {
  ALL,
  /** Every screen that has a command line. */
  BROWSE,
  LIST,
  /** A list that folds; the keys of {@link #LIST} apply too. */
  TREE,
  RECORD,
  TEXT,
  /** The command line. Its keys come first while it holds text, and last while it is empty. */
  COMMAND,
  EDITOR,
  /** Every screen with a command line while a draft waits; these keys come before its own. */
  LOOK_UP,
  /** A list to choose from, in the editor. */
  PICK,
  QUESTION
}
