package picaterm.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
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

  /** A shorter word is only looked for one edit away. */
  private static final int SHORT_WORD = 5;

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
        reader -> {
          ShelfmarkTerms.walk(reader, library, wanted, enough);
          return true;
        });
  }

  /** Why a query found nothing; empty if each of its terms has hits of its own. */
  public List<Miss> misses(String query) {
    return misses(query, Match.BLANK);
  }

  /** The same for a query that has just found nothing, and so need not be run again. */
  @Internal
  public List<Miss> missesAfterNoHits(String query) {
    return misses(query, QueryParser.parse(query, keys, context));
  }

  private List<Miss> misses(String query, Match fruitless) {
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
        if (!match.equals(Match.BLANK)
            && (match.equals(fruitless) || index.count(List.of(match), context)[0] == 0)) {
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
    if (key.routine().hasWords() && term.contains(" ") && !typed.contains(",")) {
      return counted(key, List.of(term.replace(" ", "")));
    }
    List<IndexTerm> near = near(key, indexFields, term, 1);
    return near.size() == MOST_SPELLINGS || term.length() < SHORT_WORD
        ? near
        : near(key, indexFields, term, 2);
  }

  private List<IndexTerm> near(SearchKey key, List<IndexField> fields, String term, int edits) {
    List<String> near =
        lookUp(fields, vocabulary -> vocabulary.near(term, edits, 4 * MOST_SPELLINGS));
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
        reader -> lookup.in(new Vocabulary(index.segments(reader), indexFields)));
  }

  /** Those of the terms that find something. */
  private List<IndexTerm> counted(SearchKey key, List<String> terms) {
    List<IndexTerm> asked = new ArrayList<>();
    List<Match> matches = new ArrayList<>();
    for (String term : terms) {
      Optional<String> query = Queries.phrase(key.typed(), term);
      if (query.isPresent()) {
        asked.add(new IndexTerm(term, query.get(), 0));
        matches.add(QueryParser.parse(query.get(), keys, context));
      }
    }
    int[] hits = index.count(matches, context);
    List<IndexTerm> counted = new ArrayList<>();
    for (int i = 0; i < hits.length; i++) {
      if (hits[i] > 0) {
        counted.add(new IndexTerm(asked.get(i).term(), asked.get(i).query(), hits[i]));
      }
    }
    return counted;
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
