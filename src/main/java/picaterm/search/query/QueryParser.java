package picaterm.search.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.search.QueryFault;
import picaterm.search.Scope;
import picaterm.search.SearchContext;
import picaterm.search.SearchKey;
import picaterm.search.SearchKey.Standing;
import picaterm.search.key.FieldRoutine;
import picaterm.search.key.KeyTable;
import picaterm.search.query.QueryToken.Kind;
import picaterm.search.term.Match;
import picaterm.search.term.TermPattern;
import picaterm.text.Message;

/**
 * Reads the query language.
 *
 * <pre>
 * query  = chain { "oder" chain }
 * chain  = term { [ "und" | "nicht" | "und" "nicht" ] term }
 * term   = set | [ key ] ( "(" query ")" | quoted | word { word } )
 * </pre>
 *
 * <p>Most keys count only at the start and after an operator or a bracket, so {@code tit brief ent
 * piz} is three title words, and gets a notice. See {@link SearchKey.Standing}.
 */
public final class QueryParser {
  private static final int LONGEST_QUERY = 4000;
  private static final int DEEPEST_NESTING = 30;
  private static final int MOST_WILDCARDS = 100;
  private static final Pattern SET = Pattern.compile("(?i)s(?:et)?(\\d{1,9})");

  private final String query;
  private final List<QueryToken> tokens;
  private final KeyTable keys;
  private final SearchContext context;
  private final List<QueryTerm> leaves = new ArrayList<>();
  private final List<Message> notices = new ArrayList<>();
  private boolean wanted = true;
  private SearchKey key;
  private int next;
  private int depth;
  private long wildcards;

  private QueryParser(String query, KeyTable keys, SearchContext context) {
    this.query = query;
    this.tokens = QueryToken.split(query);
    this.keys = keys;
    this.context = context;
    this.key = keys.first();
  }

  public static Match parse(String query, KeyTable keys, SearchContext context) {
    if (query.length() > LONGEST_QUERY) {
      throw new QueryFault(LONGEST_QUERY, Message.of("search.too-long", LONGEST_QUERY));
    }
    QueryParser parser = new QueryParser(query, keys, context);
    Match match = parser.alternatives();
    if (parser.peek().kind() != Kind.END) {
      throw new QueryFault(parser.peek().start(), Message.of("search.bracket-not-opened"));
    }
    return match;
  }

  /** The terms of a query that has been found sound. */
  public static List<QueryTerm> leaves(String query, KeyTable keys, SearchContext context) {
    QueryParser parser = new QueryParser(query, keys, context);
    parser.alternatives();
    return parser.leaves;
  }

  /** What to say of the words in a sound query that may have been meant as keys. */
  public static List<Message> notices(String query, KeyTable keys, SearchContext context) {
    QueryParser parser = new QueryParser(query, keys, context);
    parser.alternatives();
    return parser.notices.stream().distinct().toList();
  }

  /** The key that applies to what is typed next, and whether its name is the last word. */
  public record Continuation(SearchKey key, boolean justNamed, boolean takesAnyKey) {}

  /** Where a query stands that is still being typed, and need not be sound. */
  public static Continuation continuation(String begun, KeyTable keys, SearchContext context) {
    long quotes = begun.chars().filter(c -> QueryToken.QUOTES.indexOf(c) >= 0).count();
    QueryParser parser;
    try {
      parser = new QueryParser(begun + (quotes % 2 == 0 ? " x" : "\""), keys, context);
    } catch (QueryFault unreadable) {
      return new Continuation(keys.first(), false, false);
    }
    boolean justNamed = false;
    for (; parser.next < parser.tokens.size() - 2; parser.next++) {
      Optional<SearchKey> named = justNamed ? Optional.empty() : parser.keyAhead();
      justNamed = named.isPresent();
      parser.key = named.orElse(parser.key);
    }
    return new Continuation(parser.key, justNamed, parser.standsFirst());
  }

  private Match alternatives() {
    List<Match> chains = new ArrayList<>();
    do {
      chains.add(chain());
    } while (accept(Kind.OR));
    return Match.any(chains);
  }

  private Match chain() {
    List<Match> required = new ArrayList<>(List.of(searchable()));
    List<Match> unwanted = new ArrayList<>();
    while (true) {
      boolean and = accept(Kind.AND);
      if (accept(Kind.NOT)) {
        unwanted.add(excluded());
      } else if (and) {
        required.add(searchable());
      } else if (peek().beginsTerm()) {
        required.add(term());
      } else {
        return unwanted.isEmpty()
            ? Match.all(required)
            : new Match.Without(Match.all(required), Match.any(unwanted));
      }
    }
  }

  private Match excluded() {
    wanted = !wanted;
    Match match = searchable();
    wanted = !wanted;
    return match;
  }

  private Match searchable() {
    int start = peek().start();
    Match match = term();
    if (match.equals(Match.BLANK)) {
      throw new QueryFault(
          start,
          Message.of(
              "search.nothing-to-search", query.substring(start, tokens.get(next - 1).end())));
    }
    return match;
  }

  private Match term() {
    Matcher set = SET.matcher(peek().text());
    if (set.matches()) {
      int number = Integer.parseInt(set.group(1));
      int start = tokens.get(next++).start();
      return new Match.InSet(
          context
              .sets()
              .apply(number)
              .orElseThrow(() -> new QueryFault(start, Message.of("search.no-such-set", number))));
    }
    Optional<SearchKey> named = keyAhead();
    if (named.isPresent()) {
      key = named.get();
      next++;
    } else {
      noteKeyTakenAsWord();
    }
    QueryToken first = tokens.get(next++);
    return switch (first.kind()) {
      case OPEN -> bracket(first);
      case QUOTED -> match(first.start() + 1, first.end() - 1, true);
      case WORD -> words(first);
      case END -> throw new QueryFault(first.start(), Message.of("search.term-missing"));
      case CLOSE -> throw new QueryFault(first.start(), Message.of("search.term-before-bracket"));
      case AND, OR, NOT ->
          throw new QueryFault(
              first.start(), Message.of("search.term-before-operator", first.text()));
    };
  }

  private Match bracket(QueryToken open) {
    if (++depth > DEEPEST_NESTING) {
      throw new QueryFault(open.start(), Message.of("search.too-deep", DEEPEST_NESTING));
    }
    Match inner = alternatives();
    if (!accept(Kind.CLOSE)) {
      throw new QueryFault(open.start(), Message.of("search.bracket-not-closed"));
    }
    depth--;
    return inner;
  }

  private Match words(QueryToken first) {
    while (peek().kind() == Kind.WORD && !endsWords()) {
      noteKeyTakenAsWord();
      next++;
    }
    return match(first.start(), tokens.get(next - 1).end(), false);
  }

  private boolean endsWords() {
    if (SET.matcher(peek().text()).matches()) {
      return !key.routine().joinsWords();
    }
    return keyAhead().filter(named -> !isVerb(named)).isPresent();
  }

  /**
   * Within a run of words, "hat" is the German verb unless a field follows: {@code tit er hat
   * recht} has no key {@code hat}.
   */
  private boolean isVerb(SearchKey named) {
    QueryToken after = tokens.get(next + 1);
    return named.routine() instanceof FieldRoutine
        && after.kind() == Kind.WORD
        && !named.routine().recognises(TermPattern.read(query, after.start(), after.end()).text());
  }

  /** A key's name with no term after it is a search word. */
  private Optional<SearchKey> keyAhead() {
    return wordBeforeTerm().flatMap(keys::named).filter(this::counts);
  }

  private Optional<String> wordBeforeTerm() {
    return peek().kind() == Kind.WORD && tokens.get(next + 1).beginsTerm()
        ? Optional.of(peek().text().toLowerCase(Locale.ROOT))
        : Optional.empty();
  }

  private boolean counts(SearchKey named) {
    return (named.standing() == Standing.ANYWHERE && !isPair())
        || (standsFirst() && countsFirst(named));
  }

  private boolean countsFirst(SearchKey named) {
    return isPair()
        || switch (named.standing()) {
          case ANYWHERE, FIRST -> true;
          case PAIRED -> false;
          case AUTHORITIES -> context.scope() == Scope.AUTHORITIES;
        };
  }

  private boolean isPair() {
    return peek().text().contains("/");
  }

  private boolean standsFirst() {
    return next == 0
        || (tokens.get(next - 1).kind() != Kind.WORD && tokens.get(next - 1).kind() != Kind.QUOTED);
  }

  /** A German word such as "an" gets no notice, since it is nearly always meant as one. */
  private void noteKeyTakenAsWord() {
    wordBeforeTerm()
        .flatMap(
            word ->
                keys.named(word)
                    .filter(named -> isPair() || named.standing() == Standing.FIRST)
                    .map(named -> Message.of("search.key-as-word", word))
                    .or(() -> mayBeKey(word) ? keys.lacking(word) : Optional.empty()))
        .or(this::keyJoinedToTerm)
        .ifPresent(notices::add);
  }

  /**
   * A key spelled out is meant as one in {@code jahr 1933}, but not in {@code tit das jahr 1933}.
   */
  private boolean mayBeKey(String word) {
    return word.length() <= 3 || isPair() || standsFirst();
  }

  /** The notice for {@code tit=exil} and {@code tit:exil}, as other catalogues write it. */
  private Optional<Message> keyJoinedToTerm() {
    String[] parts = peek().text().split("[=:]", 2);
    return peek().kind() == Kind.WORD && parts.length == 2 && standsFirst()
        ? keys.named(parts[0])
            .map(named -> Message.of("search.key-joined", peek().text(), named.name()))
        : Optional.empty();
  }

  private Match match(int start, int end, boolean quoted) {
    TermPattern term = TermPattern.read(query, start, end);
    wildcards += term.text().chars().filter(TermPattern::isPlaceholder).count();
    if (wildcards > MOST_WILDCARDS) {
      throw new QueryFault(start, Message.of("search.too-many-masks", MOST_WILDCARDS));
    }
    Match match = keys.match(key, term, quoted, context.iln());
    leaves.add(new QueryTerm(key, query.substring(start, end), quoted, wanted, match));
    return match;
  }

  private QueryToken peek() {
    return tokens.get(next);
  }

  private boolean accept(Kind kind) {
    boolean there = peek().kind() == kind;
    if (there) {
      next++;
    }
    return there;
  }
}
