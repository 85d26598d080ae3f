package picaterm.workstation.command.exchange;

import java.util.List;
import java.util.Optional;
import picaterm.sru.RemoteSearch;
import picaterm.sru.Target;
import picaterm.sru.provider.Provider;
import picaterm.sru.provider.Providers;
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
    Providers providers)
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
    String[] parts = (text + " ").split("\\s+", 2);
    Optional<Provider> named =
        reachable().named(parts[0]).filter(each -> each.configured() || !isSearchWord(parts[1]));
    String query = named.isPresent() ? parts[1].strip() : text;
    if (reachable().all().isEmpty()) {
      throw new Refusal("workstation.remote.no-targets");
    }
    String names = String.join(", ", reachable().names());
    if (query.isEmpty()) {
      throw new Refusal("workstation.remote.no-terms", names);
    }
    Provider provider =
        named
            .or(reachable()::usual)
            .orElseThrow(() -> new Refusal("workstation.remote.which-target", names, text));
    Target target = provider.target();
    RemoteSearch search =
        new RemoteSearch(
            provider,
            query,
            word -> searches.browser().key(word).isPresent() || target.indexes().containsKey(word));
    RemotePlace place = RemotePlace.fetch(cancellation, target.name() + ": " + query, search, 1);
    replies.inform(Message.of("workstation.remote.hits", place.page().total(), target.name()));
    place.page().diagnostics().forEach(diagnostic -> replies.warn(Message.verbatim(diagnostic)));
    backStack.go(place);
  }

  @Override
  public List<String> words(String arguments) {
    return arguments.contains(" ")
        ? List.of()
        : CommandWord.continuing(arguments, reachable().names());
  }

  private Providers reachable() {
    return searches.access().reachable(providers);
  }

  /**
   * A packed target's name is a word for the first target of the settings if no term follows it, as
   * in {@code ext gnd} and {@code ext gnd und rda}.
   */
  private boolean isSearchWord(String rest) {
    return reachable().usual().isPresent()
        && rest.strip().matches("(?is)|(und|oder|nicht|and|or|not)\\s.*");
  }
}
