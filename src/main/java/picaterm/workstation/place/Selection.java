package picaterm.workstation.place;

import java.util.Optional;
import picaterm.store.StoredRecord;
import picaterm.text.Refusal;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.RecordSet;
import picaterm.workstation.session.ResultSets;
import picaterm.workstation.session.SetCursor;

/** The record and the set that a command means when it names none. */
public record Selection(CatalogAccess access, ResultSets sets, BackStack backStack) {
  /** The record that is shown, or highlighted in a list. */
  public StoredRecord record() {
    int number = backStack.place().record().orElseThrow(() -> new Refusal("workstation.no-record"));
    return access
        .catalog()
        .get(number)
        .orElseThrow(() -> new Refusal("workstation.record-is-deleted"));
  }

  /** The position in the list that row numbers refer to: the one shown, else the last search's. */
  public SetCursor cursorInSet() {
    Optional<SetCursor> here = backStack.place().cursor();
    return here.filter(cursor -> !cursor.set().query().isEmpty())
        .or(() -> sets.last().map(set -> new SetCursor(set, 0)))
        .or(() -> here)
        .orElseThrow(() -> new Refusal("workstation.no-set"));
  }

  /** The record if one is shown in full, else the whole list. */
  public RecordSet shown() {
    return backStack.place() instanceof RecordPlace place
        ? place.at().set().part(place.at().position(), place.at().position() + 1)
        : cursorInSet().set();
  }

  /** A number alone on the command line: that row of the place, else that record of the set. */
  public void openNumber(int nr) {
    if (!backStack.place().openNumber(backStack, nr)) {
      RecordPlace.show(backStack, cursorInSet().at(nr), Optional.empty());
    }
  }
}
