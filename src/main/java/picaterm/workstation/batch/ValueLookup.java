package picaterm.workstation.batch;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import picaterm.search.Hits;
import picaterm.search.Queries;
import picaterm.search.QueryFault;
import picaterm.search.SearchKey;

/** Searches listed values under one key. Nothing in a value acts as a wildcard or an operator. */
public final class ValueLookup {
  private static final Hits NONE = Hits.of();

  private final SearchKey key;
  private final Function<String, Hits> search;
  private final Map<String, Hits> known = new HashMap<>();

  /** {@code search} runs a query. */
  public ValueLookup(SearchKey key, Function<String, Hits> search) {
    this.key = key;
    this.search = search;
  }

  SearchKey key() {
    return key;
  }

  boolean takesNumbers() {
    return key.routine().takesNumbers();
  }

  public Hits hits(ListedValue value) {
    return known.computeIfAbsent(
        value.text(),
        text ->
            (takesNumbers() ? value.asNumber() : List.of(text))
                .stream().map(this::find).filter(hits -> hits.size() > 0).findFirst().orElse(NONE));
  }

  boolean finds(ListedValue value) {
    return hits(value).size() > 0;
  }

  private Hits find(String text) {
    try {
      return Queries.phrase(key.typed(), text).map(search).orElse(NONE);
    } catch (QueryFault noValueOfThisKey) {
      return NONE;
    }
  }
}
