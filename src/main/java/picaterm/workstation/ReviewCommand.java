package picaterm.workstation;

import java.util.List;
import java.util.Map;
import picaterm.workstation.view.Listing;
import picaterm.workstation.view.View;

/** {@code r}: lists the sets so far. */
final class ReviewCommand implements Command {
  private record ReviewPlace(List<RecordSet> sets, int selected) implements Place {
    @Override
    public View view(Session session) {
      return new Listing(
          "sets",
          session.say("workstation.review.caption", sets.size()),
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
      return row < 0 || row >= sets.size() ? this : new ReviewPlace(sets, row);
    }

    @Override
    public void open(Session session) {
      if (!sets.isEmpty()) {
        Commands.run(session, "s s" + sets.get(selected).number());
      }
    }
  }

  @Override
  public List<String> names() {
    return List.of("r", "review", "sets");
  }

  @Override
  public void run(Session session, Arguments arguments) {
    arguments.end();
    List<RecordSet> sets = session.sets().all();
    session.trail().go(new ReviewPlace(sets, Math.max(0, sets.size() - 1)));
  }
}
