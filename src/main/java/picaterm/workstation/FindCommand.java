package picaterm.workstation;

import java.util.List;
import java.util.stream.Stream;
import picaterm.search.Hits;
import picaterm.search.Scope;
import picaterm.search.SearchContext;
import picaterm.search.SearchKey;
import picaterm.text.Message;

/** {@code f [key] terms}: makes a set. Without terms it shows the search keys. */
final class FindCommand implements Command {
  @Override
  public List<String> names() {
    return List.of("f", "finde", "find", "\\zoe");
  }

  @Override
  public void run(Session session, Arguments arguments) {
    if (arguments.text().isEmpty()) {
      HelpCommand.show(session, this);
      return;
    }
    SearchContext context =
        new SearchContext(
            number -> session.sets().get(number).map(RecordSet::hits),
            Scope.ALL,
            session.user().iln(),
            session::isInterrupted);
    present(session, arguments.text(), session.catalog().find(arguments.text(), context));
  }

  /** Makes the hits a set and shows it: one hit in full, otherwise the short list. */
  static void present(Session session, String query, Hits hits) {
    RecordSet set = session.sets().add(query, hits);
    session.inform(Message.of("workstation.hits", set.size(), set.number()));
    Cursor first = new Cursor(set, 0);
    session.go(set.size() == 1 ? new RecordPlace(first, Display.PICA3) : new ListPlace(first));
  }

  @Override
  public List<String> words(Session session, String arguments) {
    return Stream.concat(
            session.catalog().searchKeys().stream().map(SearchKey::name),
            Stream.of("und", "oder", "nicht"))
        .toList();
  }
}
