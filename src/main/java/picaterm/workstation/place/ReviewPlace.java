package picaterm.workstation.place;

import java.util.List;
import java.util.Map;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.RecordSet;
import picaterm.workstation.session.Replies;
import picaterm.workstation.session.ResultSets;
import picaterm.workstation.view.Listing;
import picaterm.workstation.view.View;

/**
 * The list of the sets so far.
 *
 * @param sets as they were when the list was made
 * @param current where Enter looks a set up, since {@code sor} or {@code sav} may have changed it
 */
public record ReviewPlace(ResultSets current, List<RecordSet> sets, int selected) implements Place {
  @Override
  public View view(CatalogAccess access, Replies replies) {
    return new Listing(
        "sets",
        replies.say("workstation.review.caption", sets.size()),
        List.of("set", "hits", "query"),
        sets.size(),
        selected,
        row ->
            Map.of(
                "set",
                "S" + sets.get(row).number(),
                "hits",
                Integer.toString(sets.get(row).size()),
                "query",
                sets.get(row).query()));
  }

  @Override
  public Place selecting(int row) {
    return row < 0 || row >= sets.size() ? this : new ReviewPlace(current, sets, row);
  }

  @Override
  public void open(BackStack backStack) {
    if (!sets.isEmpty()) {
      backStack.go(ListPlace.orOnlyRecord(current.get(sets.get(selected).number()).orElseThrow()));
    }
  }
}
