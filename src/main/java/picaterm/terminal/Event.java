package picaterm.terminal;

/** One thing that happens at a terminal. */
public sealed interface Event permits Key, Event.Paste, Event.Signal {
  /** Pasted text. Lines end in LF, tabs are blanks, and there is no other control character. */
  record Paste(String text) implements Event {}

  /** What happens without a key. */
  enum Signal implements Event {
    RESIZE,
    /** Nothing has happened for as long as was asked. */
    PAUSE,
    /** A paste was dropped for its size. */
    PASTE_TOO_LARGE,
    END_OF_INPUT,
    /** Another thread has something to show. */
    WAKE
  }
}
