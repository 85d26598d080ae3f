package picaterm.workstation.place;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.Replies;

/** Where the user is, and the places that Esc leads back to. Moving shows the new place. */
public final class BackStack {
  private static final int LONGEST = 100;

  private final CatalogAccess access;
  private final Replies replies;
  private final Place first;
  private final Deque<Place> behind = new ArrayDeque<>();
  private Place place;
  private boolean firstWasShown;

  public BackStack(CatalogAccess access, Replies replies, Place first) {
    this.access = access;
    this.replies = replies;
    this.first = first;
    place = first;
  }

  public Place place() {
    return place;
  }

  /** Shows a new place, from which {@link #back} returns to the present one. */
  public void go(Place next) {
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
  public void replace(Place next) {
    replies.put(next.view(access, replies));
    place = next;
    firstWasShown |= next.equals(first);
  }

  /** Changes the present place without showing it anew. */
  public void stay(Place changed) {
    place = changed;
  }

  public void redisplay() {
    replace(place);
  }

  /**
   * Shows the present place after a change, unless it is a first screen that a script never saw.
   */
  public void refresh() {
    if (firstWasShown || !place.equals(first)) {
      redisplay();
    }
  }

  public void back() {
    replace(behind.isEmpty() ? place : behind.pop().returningFrom(place));
  }

  /** A place together with the places that Esc leads back to from it. */
  public record Position(Place place, List<Place> behind) {}

  public Position position() {
    return new Position(place, List.copyOf(behind));
  }

  /** Returns to an earlier position, without showing it. */
  public void restore(Position position) {
    place = position.place();
    behind.clear();
    behind.addAll(position.behind());
  }

  /** Back to the first screen, without showing it. */
  public void clear() {
    behind.clear();
    place = first;
  }

  /** The present place if it is of this kind, else the last such one that Esc leads back to. */
  <P extends Place> Optional<P> latest(Class<P> kind) {
    return Stream.concat(Stream.of(place), behind.stream())
        .filter(kind::isInstance)
        .map(kind::cast)
        .findFirst();
  }
}
