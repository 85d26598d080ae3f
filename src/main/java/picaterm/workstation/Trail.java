package picaterm.workstation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Stream;
import picaterm.text.Refusal;

/** Where the user is, and the places that Esc leads back to. Moving shows the new place. */
final class Trail {
  private static final int LONGEST = 100;

  private final Session session;
  private final Deque<Place> behind = new ArrayDeque<>();
  private Place place = new WelcomePlace();

  Trail(Session session) {
    this.session = session;
  }

  Place place() {
    return place;
  }

  /** Shows a new place, from which {@link #back} returns to the present one. */
  void go(Place next) {
    Place left = place;
    replace(next);
    if (!next.equals(left)) {
      behind.push(left);
    }
    if (behind.size() > LONGEST) {
      behind.removeLast();
    }
  }

  /** Shows a place instead of the present one. */
  void replace(Place next) {
    session.replies().put(next.view(session));
    place = next;
  }

  /** Changes the present place without showing it anew. */
  void stay(Place changed) {
    place = changed;
  }

  void redisplay() {
    replace(place);
  }

  void back() {
    replace(behind.isEmpty() ? place : behind.pop().returningFrom(place));
  }

  /** Back to the first screen, without showing it. */
  void clear() {
    behind.clear();
    place = new WelcomePlace();
  }

  /** The remote search that is shown, or was last. */
  RemotePlace remote() {
    return Stream.concat(Stream.of(place), behind.stream())
        .filter(RemotePlace.class::isInstance)
        .map(RemotePlace.class::cast)
        .findFirst()
        .orElseThrow(() -> new Refusal("workstation.remote.none"));
  }
}
