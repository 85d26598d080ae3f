package picaterm.workstation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jline.utils.WCWidth;
import picaterm.search.Browser;
import picaterm.search.Highlighter;
import picaterm.search.Hits;
import picaterm.search.QueryFault;
import picaterm.search.Scope;
import picaterm.search.SearchKey;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.Unicode;

/** {@code f [key] terms}: makes a set. Without terms it shows the search keys. */
final class FindCommand implements Command {
  private static final int MOST_COMPLETIONS = 40;

  /** How much of a long query is shown on either side of its fault. */
  private static final int EXCERPT = 34;

  /** Keys of the real system that are only words here, each with our nearest one, if any. */
  private static final Map<String, String> FOREIGN_KEYS =
      Map.of(
          "zdb", "num", "stn", "num", "did", "num", "ksk", "kor", "sp", "sw", "an", "sw", "mat",
          "bbg", "ent", "", "tbs", "", "sta", "");

  @Override
  public List<String> names() {
    return List.of("f", "finde", "find", "\\zoe");
  }

  @Override
  public void run(Session session, Arguments arguments) {
    if (arguments.text().isEmpty()) {
      HelpCommand.show(session, this);
    } else {
      find(session, arguments.text());
    }
  }

  static void find(Session session, String query) {
    Hits hits;
    try {
      hits = session.catalog().find(query, session.searchContext());
    } catch (QueryFault fault) {
      throw new Refusal(marked(query, fault), fault);
    }
    Scope scope = session.sets().scope();
    String label =
        scope == Scope.ALL ? query : query + (scope == Scope.TITLES ? "  (rec t)" : "  (rec n)");
    Highlighter highlighter = session.browser().highlighter(query);
    List<Browser.Miss> misses = hits.size() == 0 ? session.browser().misses(query) : List.of();
    present(session, session.sets().add(label, hits, highlighter));
    misses.forEach(miss -> session.replies().inform(hint(miss)));
    if (hits.size() == 0) {
      foreignKey(query).ifPresent(session.replies()::inform);
    }
  }

  private static Optional<Message> foreignKey(String query) {
    String[] words = Arguments.fold(query).split("\\s+", 2);
    return Optional.ofNullable(words.length == 2 ? FOREIGN_KEYS.get(words[0]) : null)
        .map(
            ours ->
                ours.isEmpty()
                    ? Message.of("workstation.foreign-key", words[0])
                    : Message.of("workstation.foreign-key-like", words[0], ours));
  }

  /** Makes the hits of another command a set and shows it. */
  static void present(Session session, String label, Hits hits) {
    present(session, session.sets().add(label, hits, Highlighter.NONE));
  }

  /** One hit is shown in full, otherwise the short list. */
  private static void present(Session session, RecordSet set) {
    session.replies().inform(Message.of("workstation.hits", set.size(), set.number()));
    Cursor first = new Cursor(set, 0);
    session
        .trail()
        .go(set.size() == 1 ? new RecordPlace(first, Display.PICA3) : new ListPlace(first));
  }

  private static Message hint(Browser.Miss miss) {
    String near =
        miss.near().stream()
            .map(term -> term.term() + " (" + term.hits() + ")")
            .collect(Collectors.joining(", "));
    return near.isEmpty()
        ? Message.of("workstation.miss", miss.key(), miss.term())
        : Message.of("workstation.miss-near", miss.key(), miss.term(), near);
  }

  /** The reason, then the query, then a mark under the place. */
  private static Message marked(String query, QueryFault fault) {
    int place = Math.min(fault.position(), query.length());
    int start = query.length() <= 2 * EXCERPT ? 0 : Math.max(0, place - EXCERPT);
    int end = Math.min(query.length(), start + 2 * EXCERPT);
    String lead = Unicode.printable("f " + (start > 0 ? "…" : "") + query.substring(start, place));
    String shown =
        lead + Unicode.printable(query.substring(place, end)) + (end < query.length() ? "…" : "");
    int columns = lead.codePoints().map(c -> Math.max(0, WCWidth.wcwidth(c))).sum();
    return Message.of("workstation.query-fault", fault.reason(), shown, " ".repeat(columns));
  }

  @Override
  public List<String> words(Session session, String arguments) {
    List<String> words = new ArrayList<>(keysAndTerms(session, arguments));
    if (arguments.contains(" ")) {
      words.addAll(Commands.continuing(arguments, List.of("und", "oder", "nicht")));
    }
    return words;
  }

  /** Keys where one may stand, and the terms of the key that applies to the last word. */
  static List<String> keysAndTerms(Session session, String arguments) {
    Browser browser = session.browser();
    String[] typed = arguments.split(" ", -1);
    SearchKey key = session.catalog().searchKeys().get(0);
    boolean afterKey = false;
    for (int i = 0; i < typed.length - 1; i++) {
      Optional<SearchKey> named = browser.key(typed[i].replace("(", ""));
      afterKey = named.isPresent();
      key = named.orElse(key);
    }
    List<String> words = new ArrayList<>();
    if (!afterKey) {
      session.catalog().searchKeys().stream()
          .map(SearchKey::name)
          .filter(name -> Commands.continues(arguments, name))
          .forEach(words::add);
    }
    if (words.isEmpty()) {
      String last = typed[typed.length - 1];
      browser.completions(key, last, MOST_COMPLETIONS).forEach(rest -> words.add(last + rest));
    }
    return words;
  }
}
