package picaterm.workstation.place;

import java.util.Optional;
import picaterm.text.Refusal;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.Replies;
import picaterm.workstation.session.SetCursor;
import picaterm.workstation.view.View;

/** Where the user is. Its view is made anew each time, so coming back shows the present data. */
public interface Place {
  View view(CatalogAccess access, Replies replies);

  /** The position in a set that {@code s}, {@code k} and the like mean here. */
  default Optional<SetCursor> cursor() {
    return Optional.empty();
  }

  /** The store's number of the record that commands mean here. */
  default Optional<Integer> record() {
    return cursor().flatMap(SetCursor::record);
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
  default void open(BackStack backStack) {
    backStack.redisplay();
  }

  /** To the next record, or with -1 to the previous one. */
  default void step(BackStack backStack, int direction) {
    throw new Refusal("workstation.no-record");
  }

  /** Folds the highlighted branch of a tree, or unfolds it. */
  default void fold(BackStack backStack, boolean close) {}

  /** Opens the row with this number. False if numbers here mean the records of a set. */
  default boolean openNumber(BackStack backStack, int nr) {
    return false;
  }

  /** Whether its view changes without the user doing anything. */
  default boolean isLive() {
    return false;
  }
}
