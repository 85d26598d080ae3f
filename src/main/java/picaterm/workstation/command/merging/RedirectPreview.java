package picaterm.workstation.command.merging;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import picaterm.catalog.redirect.RedirectPlan;
import picaterm.record.Field;
import picaterm.workstation.place.BackStack;
import picaterm.workstation.place.Place;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.Replies;
import picaterm.workstation.view.Listing;
import picaterm.workstation.view.View;

/**
 * Loser and winner side by side, with the question whether to redirect. The question is asked anew
 * each time that a field is ticked or the two are swapped, and its answer leaves the preview.
 *
 * @param ticked the rows whose field the winner is to get
 * @param returns whether to go back afterwards, as to a list of pairs, and not on to the winner
 */
record RedirectPreview(
    RedirectDialog dialog,
    RedirectPlan plan,
    List<ComparedField> rows,
    Set<Integer> ticked,
    int selected,
    boolean returns)
    implements Place {
  @Override
  public View view(CatalogAccess access, Replies replies) {
    return new Listing(
        "redirect",
        replies.say("workstation.redirect.preview", plan.loserIdn(), plan.winnerIdn()),
        List.of("mark", "name", "loser", "winner"),
        rows.size(),
        selected,
        row -> cells(row, replies));
  }

  private Map<String, String> cells(int index, Replies replies) {
    ComparedField row = rows.get(index);
    String mark =
        switch (row.fate()) {
          case SAME -> " = ";
          case INHERITED -> " + ";
          case OPTIONAL, ALTERNATIVE -> ticked.contains(index) ? "[x]" : "[ ]";
          case BARRED -> "";
        };
    String fate = row.field().isEmpty() ? "WINNER" : row.fate().name();
    return Map.of(
        "mark", mark,
        "name", row.fate().canBeKept() ? row.name() : "",
        "loser", row.loser(),
        "winner", row.winner(),
        "fate", replies.say("workstation.redirect.fate." + fate),
        "loser-head", replies.say("workstation.redirect.loser", plan.loserIdn()),
        "winner-head", replies.say("workstation.redirect.winner", plan.winnerIdn()));
  }

  List<Field> kept() {
    return ticked.stream().sorted().flatMap(row -> rows.get(row).field().stream()).toList();
  }

  @Override
  public Place selecting(int row) {
    return row < 0 || row >= rows.size()
        ? this
        : new RedirectPreview(dialog, plan, rows, ticked, row, returns);
  }

  /** Ticks the highlighted field, or takes its tick away. */
  @Override
  public void open(BackStack backStack) {
    if (!rows.get(selected).fate().canBeKept()) {
      return;
    }
    Set<Integer> changed = new HashSet<>(ticked);
    if (!changed.remove(selected)) {
      changed.add(selected);
    }
    dialog.renew(new RedirectPreview(dialog, plan, rows, changed, selected, returns));
  }

  /** The only other order of two records is the reverse one, so a step swaps them. */
  @Override
  public void step(BackStack backStack, int direction) {
    dialog.renew(
        dialog.preview(/* loser= */ plan.winner(), /* winner= */ plan.loser(), List.of(), returns));
  }
}
