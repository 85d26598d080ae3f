package picaterm.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import picaterm.search.index.ShelfmarkTerms;
import picaterm.search.index.Vocabulary;
import picaterm.search.key.KeyTable;
import picaterm.search.query.QueryParser;
import picaterm.search.query.QueryTerm;
import picaterm.search.term.Folding;
import picaterm.search.term.IndexField;
import picaterm.search.term.Match;
import picaterm.search.term.TermPattern;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.internal.Internal;

/**
 * Looks into the index: its terms in order, and those near a word that found nothing. Each count
 * comes from running the term's own query, because Lucene's figures include deleted records.
 */
public final class Browser {
  private static final int MOST_SPELLINGS = 3;

  /** A term of a query that finds nothing by itself, and spellings that would. */
  public record Miss(String key, String term, List<IndexTerm> near) {}

  private final SearchIndex index;
  private final KeyTable keys;
  private final SearchContext context;

  Browser(SearchIndex index, KeyTable keys, SearchContext context) {
    this.index = index;
    this.keys = keys;
    this.context = context;
  }

  public Optional<SearchKey> key(String name) {
    return keys.named(name);
  }

  /** The terms from where the typed text would stand. */
  public List<IndexTerm> from(SearchKey key, String typed, int count) {
    return walk(
        key,
        place(key, typed),
        count,
        (vocabulary, term, first) -> vocabulary.following(term, !first, count));
  }

  public List<IndexTerm> after(SearchKey key, IndexTerm term, int count) {
    return walk(
        key,
        term.term(),
        count,
        (vocabulary, last, first) -> vocabulary.following(last, true, count));
  }

  /** The terms before where the text would stand, the nearest first. */
  public List<IndexTerm> before(SearchKey key, String typed, int count) {
    return walk(
        key,
        place(key, typed),
        count,
        (vocabulary, term, first) -> vocabulary.preceding(term, count));
  }

  public Highlighter highlighter(String query) {
    return new Highlighter(QueryParser.leaves(query, keys, context));
  }

  /** What to say of the words in a sound query that may have been meant as keys. */
  @Internal
  public List<Message> notices(String query) {
    return QueryParser.notices(query, keys, context);
  }

  /** The notice for a word that is a key in WinIBW, but not here. */
  @Internal
  public Optional<Message> lackingKey(String word) {
    return keys.lacking(word);
  }

  /** Where a query stands that is still being typed. */
  @Internal
  public QueryParser.Continuation continuation(String begun) {
    return QueryParser.continuation(begun, keys, context);
  }

  /** What could follow the typed text to make it a term. */
  public List<String> completions(SearchKey key, String typed, int count) {
    String begun = place(key, typed);
    if (begun.isEmpty() || !key.routine().canBeBrowsed()) {
      return List.of();
    }
    List<String> terms =
        lookUp(
            keys.browsed(key, context.iln()),
            vocabulary -> vocabulary.following(begun, false, count));
    return counted(key, terms.stream().filter(term -> term.startsWith(begun)).toList()).stream()
        .map(term -> term.term().substring(begun.length()))
        .toList();
  }

  /** See {@link ShelfmarkTerms#walk}. */
  @Internal
  public void walkShelfmarks(String library, String wanted, IntPredicate enough) {
    index.read(
        context.cancelled(),
        searcher -> {
          ShelfmarkTerms.walk(searcher.getIndexReader(), library, wanted, enough);
          return true;
        });
  }

  /** Why a query found nothing; empty if each of its terms has hits of its own. */
  public List<Miss> misses(String query) {
    List<Miss> misses = new ArrayList<>();
    for (QueryTerm leaf : QueryParser.leaves(query, keys, context)) {
      if (!leaf.wanted()) {
        continue;
      }
      boolean whole =
          leaf.quoted() || !leaf.key().routine().hasWords() || leaf.text().contains(",");
      for (String term : whole ? List.of(leaf.text()) : List.of(leaf.text().split("\\s+", -1))) {
        TermPattern pattern = TermPattern.read(term, 0, term.length());
        Match match = whole ? leaf.match() : keys.match(leaf.key(), pattern, false, context.iln());
        if (!match.equals(Match.BLANK) && index.count(List.of(match), context)[0] == 0) {
          misses.add(
              new Miss(
                  leaf.key().name(),
                  term,
                  pattern.isLiteral() ? near(leaf.key(), term) : List.of()));
        }
      }
    }
    return misses;
  }

  private List<IndexTerm> near(SearchKey key, String typed) {
    if (!key.routine().canBeBrowsed()) {
      return List.of();
    }
    List<IndexField> indexFields =
        typed.contains(",") ? keys.browsed(key, context.iln()) : keys.searched(key, context.iln());
    String term = place(key, typed);
    // For a phrase, the only suggestion is its words written as one.
    List<String> near =
        key.routine().hasWords() && term.contains(" ") && !typed.contains(",")
            ? List.of(term.replace(" ", ""))
            : lookUp(indexFields, vocabulary -> vocabulary.near(term, 4 * MOST_SPELLINGS));
    return counted(key, near).stream().limit(MOST_SPELLINGS).toList();
  }

  private List<IndexTerm> walk(SearchKey key, String start, int count, Step step) {
    if (!key.routine().canBeBrowsed()) {
      throw new Refusal("search.cannot-browse", key.name());
    }
    List<IndexField> indexFields = keys.browsed(key, context.iln());
    List<IndexTerm> found = new ArrayList<>();
    List<String> batch = lookUp(indexFields, vocabulary -> step.from(vocabulary, start, true));
    while (!batch.isEmpty()) {
      counted(key, batch).stream().limit(count - found.size()).forEach(found::add);
      String last = batch.get(batch.size() - 1);
      batch =
          found.size() == count
              ? List.of()
              : lookUp(indexFields, vocabulary -> step.from(vocabulary, last, false));
    }
    return found;
  }

  private List<String> lookUp(List<IndexField> indexFields, Lookup lookup) {
    return index.read(
        context.cancelled(),
        searcher -> lookup.in(new Vocabulary(searcher.getIndexReader(), indexFields)));
  }

  /** Those of the terms that find something. */
  private List<IndexTerm> counted(SearchKey key, List<String> terms) {
    List<IndexTerm> asked =
        terms.stream()
            .flatMap(
                term ->
                    Queries.phrase(key.typed(), term)
                        .map(query -> new IndexTerm(term, query, 0))
                        .stream())
            .toList();
    int[] hits =
        index.count(
            asked.stream().map(term -> QueryParser.parse(term.query(), keys, context)).toList(),
            context);
    return IntStream.range(0, hits.length)
        .filter(i -> hits[i] > 0)
        .mapToObj(i -> new IndexTerm(asked.get(i).term(), asked.get(i).query(), hits[i]))
        .toList();
  }

  private static String place(SearchKey key, String typed) {
    return key.routine().asTerm(Folding.fold(typed).strip());
  }

  private interface Lookup {
    List<String> in(Vocabulary vocabulary) throws IOException;
  }

  private interface Step {
    List<String> from(Vocabulary vocabulary, String term, boolean first) throws IOException;
  }
}
