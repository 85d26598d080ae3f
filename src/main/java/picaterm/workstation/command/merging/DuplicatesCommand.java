package picaterm.workstation.command.merging;

import java.util.List;
import java.util.Optional;
import picaterm.catalog.redirect.DuplicateSearch;
import picaterm.text.Message;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.place.BackStack;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.RecordSet;
import picaterm.workstation.session.Replies;
import picaterm.workstation.session.ResultSets;

/** {@code dubl [sN]}: lists the likely duplicates of the catalogue, or of one set, in pairs. */
public record DuplicatesCommand(
    CatalogAccess access,
    ResultSets sets,
    Replies replies,
    BackStack backStack,
    RedirectDialog dialog)
    implements Command {
  @Override
  public List<String> names() {
    return List.of("dubl", "dubletten", "duplicates");
  }

  @Override
  public void run(Arguments arguments) {
    Optional<RecordSet> set = arguments.takeSet(sets);
    arguments.end();
    int[] numbers = access.catalog().inOrderOfEntry(set.map(RecordSet::hits));
    List<DuplicateSearch.Pair> pairs =
        new DuplicateSearch(dialog.redirects(), replies::warn)
            .among(numbers, dialog.cancellation().progress());
    if (pairs.isEmpty()) {
      replies.inform(Message.of("workstation.duplicates.none"));
      return;
    }
    replies.inform(Message.of("workstation.duplicates.found", pairs.size()));
    backStack.go(new DuplicatesPlace(dialog, pairs, 0));
  }
}
