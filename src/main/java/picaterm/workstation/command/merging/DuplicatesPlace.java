package picaterm.workstation.command.merging;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picaterm.catalog.Catalog;
import picaterm.catalog.redirect.DuplicateSearch;
import picaterm.catalog.redirect.Stubs;
import picaterm.record.PicaRecord;
import picaterm.store.StoredRecord;
import picaterm.text.Refusal;
import picaterm.workstation.display.ShortEntry;
import picaterm.workstation.place.BackStack;
import picaterm.workstation.place.ListPlace;
import picaterm.workstation.place.Place;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.RecordSet;
import picaterm.workstation.session.Replies;
import picaterm.workstation.session.SetCursor;
import picaterm.workstation.view.Listing;
import picaterm.workstation.view.View;

/**
 * The pairs that {@code dubl} found. Opening one shows the preview of its redirect; a user who may
 * not redirect gets the two records as a list.
 */
record DuplicatesPlace(RedirectDialog dialog, List<DuplicateSearch.Pair> pairs, int selected)
    implements Place {
  @Override
  public View view(CatalogAccess access, Replies replies) {
    return new Listing(
        "duplicates",
        replies.say("workstation.duplicates.list", pairs.size()),
        List.of("nr", "idn", "other", "type", "reason", "name"),
        pairs.size(),
        selected,
        row -> cells(access, replies, row));
  }

  private Map<String, String> cells(CatalogAccess access, Replies replies, int row) {
    DuplicateSearch.Pair pair = pairs.get(row);
    int shown = present(pair.older()).map(StoredRecord::number).orElse(pair.older());
    Map<String, String> cells = ShortEntry.cells(access, replies.language(), row + 1, shown);
    cells.put("idn", access.catalog().history().idnOf(pair.older()));
    cells.put("other", access.catalog().history().idnOf(pair.newer()));
    cells.put(
        "reason",
        replies.say("workstation.duplicates.reason." + (isSettled(pair) ? "DONE" : pair.reason())));
    cells.put(
        "name",
        Stream.of("person", "title", "year")
            .map(cell -> cells.getOrDefault(cell, ""))
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining(" · ")));
    return cells;
  }

  /** The record, or its winner if it has been redirected since. */
  private Optional<StoredRecord> present(int number) {
    Catalog catalog = dialog.access().catalog();
    return catalog
        .get(number, damage -> {})
        .flatMap(stored -> Stubs.winner(stored.record(), catalog.targets()))
        .flatMap(PicaRecord::idn)
        .flatMap(catalog::get);
  }

  private boolean isSettled(DuplicateSearch.Pair pair) {
    Optional<Integer> older = present(pair.older()).map(StoredRecord::number);
    Optional<Integer> newer = present(pair.newer()).map(StoredRecord::number);
    return older.isEmpty() || newer.isEmpty() || older.equals(newer);
  }

  /** Loser and winner of the row with this number. */
  List<StoredRecord> pair(int nr) {
    if (nr < 1 || nr > pairs.size()) {
      throw new Refusal("workstation.duplicates.no-such-pair", nr, pairs.size());
    }
    DuplicateSearch.Pair pair = pairs.get(nr - 1);
    if (isSettled(pair)) {
      throw new Refusal("workstation.duplicates.settled", nr);
    }
    return dialog.ranked(present(pair.newer()).orElseThrow(), present(pair.older()).orElseThrow());
  }

  @Override
  public Place selecting(int row) {
    return row < 0 || row >= pairs.size() ? this : new DuplicatesPlace(dialog, pairs, row);
  }

  /** After a redirect the next pair is highlighted. */
  @Override
  public Place returningFrom(Place other) {
    return isSettled(pairs.get(selected)) ? selecting(selected + 1) : this;
  }

  @Override
  public void open(BackStack backStack) {
    openNumber(backStack, selected + 1);
  }

  @Override
  public boolean openNumber(BackStack backStack, int nr) {
    List<StoredRecord> pair = pair(nr);
    backStack.stay(selecting(nr - 1));
    try {
      dialog.begin(pair.get(0), pair.get(1), List.of());
    } catch (Refusal refusal) {
      RecordSet both = RecordSet.unnumbered("dubl", pair.get(0).number(), pair.get(1).number());
      backStack.go(new ListPlace(new SetCursor(both, 0)));
      dialog.replies().warn(refusal.reason());
    }
    return true;
  }

  @Override
  public void step(BackStack backStack, int direction) {
    backStack.replace(selecting(selected + direction));
  }
}
