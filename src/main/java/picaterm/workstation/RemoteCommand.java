package picaterm.workstation;

import java.util.List;
import java.util.Optional;
import picaterm.sru.RemoteSearch;
import picaterm.sru.Target;
import picaterm.text.Message;
import picaterm.text.Refusal;

/**
 * {@code ext [target] terms}: searches another catalogue by SRU. {@code ext +} and {@code ext -}
 * page.
 */
final class RemoteCommand implements Command {
  @Override
  public List<String> names() {
    return List.of("ext", "extern", "remote");
  }

  @Override
  public void run(Session session, Arguments arguments) {
    String text = arguments.text();
    if (text.equals("+") || text.equals("-")) {
      session.trail().remote().step(session, text.equals("+") ? 1 : -1);
      return;
    }
    List<Target> targets = session.workplace().targets();
    if (targets.isEmpty()) {
      throw new Refusal("workstation.remote.no-targets");
    }
    String[] parts = (text + " ").split("\\s+", 2);
    Optional<Target> named =
        targets.stream().filter(target -> target.name().equalsIgnoreCase(parts[0])).findFirst();
    Target target = named.orElse(targets.get(0));
    String query = named.isPresent() ? parts[1].strip() : text;
    if (query.isEmpty()) {
      throw new Refusal(
          "workstation.remote.no-terms", String.join(", ", RemotePlace.targetNames(session)));
    }
    RemoteSearch search =
        new RemoteSearch(
            target,
            query,
            word -> session.browser().key(word).isPresent() || target.indexes().containsKey(word));
    session.brake().progress().report(Message.of("workstation.remote.asking", target.name()), 0, 0);
    RemotePlace place = RemotePlace.fetch(session, target.name() + ": " + query, search, 1);
    session
        .replies()
        .inform(Message.of("workstation.remote.hits", place.page().total(), target.name()));
    place
        .page()
        .diagnostics()
        .forEach(diagnostic -> session.replies().warn(Message.verbatim(diagnostic)));
    session.trail().go(place);
  }

  @Override
  public List<String> words(Session session, String arguments) {
    return arguments.contains(" ")
        ? List.of()
        : Commands.continuing(arguments, RemotePlace.targetNames(session));
  }
}
