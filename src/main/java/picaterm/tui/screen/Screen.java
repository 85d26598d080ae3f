package picaterm.tui.screen;

import java.util.List;
import picaterm.tui.config.Action;
import picaterm.tui.config.KeyScope;
import picaterm.workstation.view.Notice;

/** What fills the body, or lies over it, and gets the keys while it is uppermost. */
public interface Screen {
  /** The keymap's section for this screen. */
  KeyScope scope();

  /** The sections in which to look up a key, in order. */
  default List<KeyScope> scopes() {
    return takesCommands()
        ? List.of(scope(), KeyScope.BROWSE, KeyScope.ALL)
        : List.of(scope(), KeyScope.ALL);
  }

  /** Whether the command line is open, and gets what is typed. */
  boolean takesCommands();

  /** The set line. It is asked for after {@link #draw}. */
  String caption();

  void draw(Area body);

  /** Draws the row of the command line, if that is not open. */
  default void drawStatus(Area row) {}

  /** What the message line says about the place that the user is at. */
  default List<Notice> remarks() {
    return List.of();
  }

  /** The actions that are worth a place in the key bar just now. */
  List<Action> offers();

  /** Returns false if the action means nothing here, which leaves the key to the command line. */
  boolean perform(Action action);

  /** A character typed while the command line is not open. */
  default void type(String character) {}

  /** False for a character that {@link #type} ignores, because it answers no question. */
  default boolean hasUseFor(String character) {
    return true;
  }

  /** A paste while the command line is not open. */
  default void paste(String text) {}
}
