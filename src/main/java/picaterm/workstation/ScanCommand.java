package picaterm.workstation;

import java.util.List;
import java.util.Optional;
import picaterm.search.SearchKey;
import picaterm.text.Message;
import picaterm.text.Refusal;

/** {@code sc [key] term}: browses an index. {@code sc +} and {@code sc -} turn its pages. */
final class ScanCommand implements Command {
  @Override
  public List<String> names() {
    return List.of("sc", "scan", "\\sca");
  }

  @Override
  public void run(Session session, Arguments arguments) {
    String text = arguments.text();
    if (text.equals("+") || text.equals("-") || text.isEmpty()) {
      if (!(session.trail().place() instanceof ScanPlace)) {
        throw new Refusal("workstation.scan.none");
      }
      session.trail().place().step(session, text.equals("-") ? -1 : 1);
      return;
    }
    String[] parts = text.split("\\s+", 2);
    Optional<SearchKey> named = session.browser().key(parts[0]);
    String term = named.isEmpty() ? text : parts.length > 1 ? parts[1] : "";
    ScanPlace page =
        ScanPlace.around(
            session,
            named.orElse(session.catalog().searchKeys().get(0)),
            term.replaceAll("^\"|[\"?*]+$", ""));
    if (page.terms().isEmpty()) {
      session.replies().inform(Message.of("workstation.scan.empty", page.key().name()));
    }
    session.trail().go(page);
  }

  @Override
  public List<String> words(Session session, String arguments) {
    return FindCommand.keysAndTerms(session, arguments);
  }
}
