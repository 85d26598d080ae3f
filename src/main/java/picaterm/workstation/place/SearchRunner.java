package picaterm.workstation.place;

import java.util.List;
import java.util.stream.Collectors;
import picaterm.search.Browser;
import picaterm.search.Highlighter;
import picaterm.search.Hits;
import picaterm.search.QueryFault;
import picaterm.search.Scope;
import picaterm.search.SearchContext;
import picaterm.search.SearchKey;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.Unicode;
import picaterm.text.internal.ColumnWidth;
import picaterm.workstation.session.Cancellation;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.RecordSet;
import picaterm.workstation.session.Replies;
import picaterm.workstation.session.ResultSets;

/** Runs searches, makes their hits a set and shows it. */
public record SearchRunner(
    CatalogAccess access,
    ResultSets sets,
    Replies replies,
    BackStack backStack,
    Cancellation cancellation) {
  /** How much of a long query is shown on either side of its fault. */
  private static final int EXCERPT = 34;

  public List<SearchKey> keys() {
    return access.catalog().searchKeys();
  }

  public Browser browser() {
    return access.catalog().browser(context());
  }

  private SearchContext context() {
    return new SearchContext(
        number -> sets.get(number).map(RecordSet::hits),
        sets.scope(),
        access.user().iln(),
        cancellation::interrupted);
  }

  public void find(String query) {
    Hits hits;
    try {
      hits = hits(query);
    } catch (QueryFault fault) {
      throw new Refusal(marked(query, fault), fault);
    }
    Scope scope = sets.scope();
    String label =
        scope == Scope.ALL ? query : query + (scope == Scope.TITLES ? "  (rec t)" : "  (rec n)");
    Highlighter highlighter = browser().highlighter(query);
    List<Browser.Miss> misses = hits.size() == 0 ? browser().missesAfterNoHits(query) : List.of();
    present(
        sets.add(
            label, access.catalog().redirects().withWinners(hits, replies::inform), highlighter));
    misses.forEach(miss -> replies.inform(hint(miss)));
    browser().notices(query).forEach(replies::warn);
  }

  /** The hits of a query, without making them a set. */
  public Hits hits(String query) {
    return access.catalog().find(query, context());
  }

  /** Makes the hits of another command a set and shows it. */
  public void present(String label, Hits hits) {
    present(sets.add(label, hits, Highlighter.NONE));
  }

  private void present(RecordSet set) {
    replies.inform(Message.of("workstation.hits", set.size(), set.number()));
    backStack.go(ListPlace.orOnlyRecord(set));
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
    int columns = ColumnWidth.of(lead);
    return Message.of("workstation.query-fault", fault.reason(), shown, " ".repeat(columns));
  }
}
