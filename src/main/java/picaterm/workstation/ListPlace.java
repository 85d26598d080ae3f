package picaterm.workstation;

import java.util.Optional;
import picaterm.workstation.view.Listing;
import picaterm.workstation.view.View;

/** The short list of a set. */
record ListPlace(Cursor at) implements Place {
  @Override
  public View view(Session session) {
    RecordSet set = at.set();
    return new Listing(
        "titles",
        "SET: S" + set.number() + " [" + set.size() + "]  " + set.query(),
        ShortEntry.COLUMNS,
        set.size(),
        at.position(),
        row -> ShortEntry.cells(session, row + 1, set.get(row)));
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
  public void open(Session session) {
    session.trail().go(new RecordPlace(at.at(at.position() + 1), Display.PICA3));
  }

  @Override
  public void step(Session session, int direction) {
    session.trail().replace(new ListPlace(at.step(direction)));
  }
}
