package picaterm.workstation;

import java.util.Optional;
import picaterm.workstation.view.Listing;
import picaterm.workstation.view.View;

/** The short list of a set. */
record ListPlace(Cursor at) implements Place {
  /** The short list from its first row; for a set of one, that record in full. */
  static Place orOnlyRecord(RecordSet set) {
    Cursor first = new Cursor(set, 0);
    return set.size() == 1 ? new RecordPlace(first, Display.PICA3) : new ListPlace(first);
  }

  @Override
  public View view(CatalogAccess access, Replies replies) {
    RecordSet set = at.set();
    return new Listing(
        "titles",
        "SET: S" + set.number() + " [" + set.size() + "]  " + set.query(),
        ShortEntry.COLUMNS,
        set.size(),
        at.position(),
        row -> ShortEntry.cells(access, replies.language(), row + 1, set.get(row)));
  }

  @Override
  public Optional<Cursor> cursor() {
    return Optional.of(at);
  }

  @Override
  public Place selecting(int row) {
    return row < 0 || row >= at.set().size() ? this : new ListPlace(new Cursor(at.set(), row));
  }

  @Override
  public Place returningFrom(Place other) {
    return other
        .cursor()
        .filter(cursor -> cursor.set().equals(at.set()))
        .<Place>map(ListPlace::new)
        .orElse(this);
  }

  @Override
  public void open(Trail backStack) {
    backStack.go(new RecordPlace(at.at(at.position() + 1), Display.PICA3));
  }

  @Override
  public void step(Trail backStack, int direction) {
    backStack.replace(new ListPlace(at.step(direction)));
  }
}
