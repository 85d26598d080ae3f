package picaterm.workstation.place;

import java.util.Optional;
import picaterm.workstation.display.ContentCells;
import picaterm.workstation.display.DisplayFormat;
import picaterm.workstation.display.ShortEntry;
import picaterm.workstation.display.ShortList;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.RecordSet;
import picaterm.workstation.session.Replies;
import picaterm.workstation.session.ResultSets;
import picaterm.workstation.session.SetCursor;
import picaterm.workstation.view.Listing;
import picaterm.workstation.view.View;

/** The short list of a set. */
public record ListPlace(SetCursor at) implements Place {
  /** The short list from its first row; for a set of one, that record in full. */
  static Place orOnlyRecord(RecordSet set) {
    SetCursor first = new SetCursor(set, 0);
    return set.size() == 1 ? new RecordPlace(first, DisplayFormat.PICA3) : new ListPlace(first);
  }

  @Override
  public View view(CatalogAccess access, Replies replies) {
    RecordSet set = at.set();
    return new Listing(
        "titles",
        "SET: " + ResultSets.nameOf(set) + " [" + set.size() + "]  " + set.query(),
        ShortEntry.COLUMNS,
        set.size(),
        at.position(),
        new ShortList(new ContentCells(access, replies.language()), set));
  }

  @Override
  public Optional<SetCursor> cursor() {
    return Optional.of(at);
  }

  @Override
  public Place selecting(int row) {
    return row < 0 || row >= at.set().size() ? this : new ListPlace(new SetCursor(at.set(), row));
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
  public void open(BackStack backStack) {
    backStack.go(new RecordPlace(at.at(at.position() + 1), DisplayFormat.PICA3));
  }

  @Override
  public void step(BackStack backStack, int direction) {
    backStack.replace(new ListPlace(at.step(direction)));
  }
}
