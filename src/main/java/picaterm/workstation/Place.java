package picaterm.workstation;

import java.util.Optional;
import picaterm.text.Refusal;
import picaterm.workstation.view.View;

/** Where the user is. Its view is made anew each time, so coming back shows the present data. */
interface Place {
  View view(Session session);

  /** The position in a set that {@code s}, {@code k} and the like mean here. */
  default Optional<Cursor> cursor() {
    return Optional.empty();
  }

  /** The store's number of the record that commands mean here. */
  default Optional<Integer> record() {
    return cursor().flatMap(Cursor::record);
  }

  /** This place with another row highlighted. */
  default Place selecting(int row) {
    return this;
  }

  /** This place as the user finds it on coming back. */
  default Place returningFrom(Place other) {
    return this;
  }

  /** Enter on the highlighted row. */
  default void open(Session session) {
    session.trail().redisplay();
  }

  /** To the next record, or with -1 to the previous one. */
  default void step(Session session, int direction) {
    throw new Refusal("workstation.no-record");
  }

  /** Folds the highlighted branch of a tree, or unfolds it. */
  default void fold(Session session, boolean close) {}

  /** A number alone on the command line. */
  default void openNumber(Session session, int nr) {
    Commands.run(session, "s " + nr);
  }

  /** Whether its view changes without the user doing anything. */
  default boolean isLive() {
    return false;
  }
}
