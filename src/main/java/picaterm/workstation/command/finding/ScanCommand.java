package picaterm.workstation.command.finding;

import java.util.List;
import java.util.Optional;
import picaterm.search.SearchKey;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.place.BackStack;
import picaterm.workstation.place.ScanPlace;
import picaterm.workstation.place.SearchRunner;
import picaterm.workstation.session.Replies;

/** {@code sc [key] term}: browses an index. {@code sc +} and {@code sc -} turn its pages. */
public record ScanCommand(Replies replies, BackStack backStack, SearchRunner searches)
    implements Command {
  @Override
  public List<String> names() {
    return List.of("sc", "scan", "\\sca");
  }

  @Override
  public void run(Arguments arguments) {
    String text = arguments.text();
    if (text.equals("+") || text.equals("-") || text.isEmpty()) {
      if (!(backStack.place() instanceof ScanPlace)) {
        throw new Refusal("workstation.scan.none");
      }
      backStack.place().step(backStack, text.equals("-") ? -1 : 1);
      return;
    }
    String[] parts = text.split("\\s+", 2);
    Optional<SearchKey> named = searches.browser().key(parts[0]);
    String term = named.isEmpty() ? text : parts.length > 1 ? parts[1] : "";
    ScanPlace page =
        ScanPlace.around(
            searches, named.orElse(searches.keys().get(0)), term.replaceAll("^\"|[\"?*]+$", ""));
    if (page.terms().isEmpty()) {
      replies.inform(Message.of("workstation.scan.empty", page.key().name()));
    }
    backStack.go(page);
    searches.browser().lackingKey(parts[0]).ifPresent(replies::warn);
  }

  @Override
  public List<String> words(String arguments) {
    return QueryCompletion.keysAndTerms(searches, arguments);
  }
}
