package picaterm.workstation;

import java.util.Optional;
import picaterm.store.StoredRecord;
import picaterm.text.Refusal;

/** The record and the set that a command means when it names none. */
record Selection(CatalogAccess access, Sets sets, Trail backStack) {
  /** The record that is shown, or highlighted in a list. */
  StoredRecord record() {
    int number = backStack.place().record().orElseThrow(() -> new Refusal("workstation.no-record"));
    return access
        .catalog()
        .get(number)
        .orElseThrow(() -> new Refusal("workstation.record-is-deleted"));
  }

  /** The position in the list that row numbers refer to: the one shown, else the last search's. */
  Cursor cursorInSet() {
    Optional<Cursor> here = backStack.place().cursor();
    return here.filter(cursor -> !cursor.set().query().isEmpty())
        .or(() -> sets.last().map(set -> new Cursor(set, 0)))
        .or(() -> here)
        .orElseThrow(() -> new Refusal("workstation.no-set"));
  }

  /** A number alone on the command line: that row of the place, else that record of the set. */
  void openNumber(int nr) {
    if (!backStack.place().openNumber(backStack, nr)) {
      RecordPlace.show(backStack, cursorInSet().at(nr), Optional.empty());
    }
  }
}
