package picaterm.workstation.command.exchange;

import java.util.List;
import java.util.Optional;
import picaterm.sru.RemoteSearch;
import picaterm.sru.Target;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.place.BackStack;
import picaterm.workstation.place.RemotePlace;
import picaterm.workstation.place.SearchRunner;
import picaterm.workstation.session.Cancellation;
import picaterm.workstation.session.CommandWord;
import picaterm.workstation.session.Replies;

/**
 * {@code ext [target] terms}: searches another catalogue by SRU. {@code ext +} and {@code ext -}
 * page.
 */
public record RemoteCommand(
    Replies replies,
    BackStack backStack,
    SearchRunner searches,
    Cancellation cancellation,
    List<Target> targets)
    implements Command {
  @Override
  public List<String> names() {
    return List.of("ext", "extern", "remote");
  }

  @Override
  public void run(Arguments arguments) {
    String text = arguments.text();
    if (text.equals("+") || text.equals("-")) {
      RemotePlace.latest(backStack).step(backStack, text.equals("+") ? 1 : -1);
      return;
    }

    if (targets.isEmpty()) {
      throw new Refusal("workstation.remote.no-targets");
    }
    String[] parts = (text + " ").split("\\s+", 2);
    Optional<Target> named =
        targets.stream().filter(target -> target.name().equalsIgnoreCase(parts[0])).findFirst();
    Target target = named.orElse(targets.get(0));
    String query = named.isPresent() ? parts[1].strip() : text;
    if (query.isEmpty()) {
      throw new Refusal("workstation.remote.no-terms", String.join(", ", targetNames()));
    }
    RemoteSearch search =
        new RemoteSearch(
            target,
            query,
            word -> searches.browser().key(word).isPresent() || target.indexes().containsKey(word));
    cancellation.progress().report(Message.of("workstation.remote.asking", target.name()), 0, 0);
    RemotePlace place = RemotePlace.fetch(cancellation, target.name() + ": " + query, search, 1);
    replies.inform(Message.of("workstation.remote.hits", place.page().total(), target.name()));
    place.page().diagnostics().forEach(diagnostic -> replies.warn(Message.verbatim(diagnostic)));
    backStack.go(place);
  }

  @Override
  public List<String> words(String arguments) {
    return arguments.contains(" ") ? List.of() : CommandWord.continuing(arguments, targetNames());
  }

  private List<String> targetNames() {
    return targets.stream().map(Target::name).toList();
  }
}
