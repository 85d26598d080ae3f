package picaterm.sru;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.text.Refusal;
import picaterm.text.Unicode;

/** Turns a query as {@code f} takes it into CQL. Each word is quoted, so it stays a word there. */
final class Cql {
  private static final Pattern TOKEN =
      Pattern.compile("(?s)[\"„“”](?<quoted>(?:\\\\.|[^\"„“”])*+)[\"“”]|[()]|(?:\\\\.|[^\\s()])++");
  private static final Set<String> PERSON_KEYS = Set.of("per", "adr");
  private static final Map<String, String> OPERATORS =
      Map.of("und", "and", "and", "and", "oder", "or", "or", "or", "nicht", "not", "not", "not");
  private static final int DEEPEST = 30;

  private final List<String> tokens;
  private final Target target;
  private final Predicate<String> isKey;
  private String key = "all";
  private int next;

  private Cql(String query, Target target, Predicate<String> isKey) {
    tokens = TOKEN.matcher(Unicode.nfc(query)).results().map(MatchResult::group).toList();
    this.target = target;
    this.isKey = isKey;
  }

  static String of(String query, Target target, Predicate<String> isKey) {
    Cql cql = new Cql(query, target, isKey);
    String translated = cql.alternatives(0);
    if (cql.next < cql.tokens.size()) {
      throw new Refusal("sru.bad-query", cql.peek());
    }
    return translated;
  }

  /** CQL reads from left to right, so what binds tighter than "or" is bracketed. */
  private String alternatives(int depth) {
    List<String> chains = new ArrayList<>(List.of(chain(depth)));
    while (operator().equals("or")) {
      next++;
      chains.add(chain(depth));
    }
    return chains.size() == 1 ? chains.get(0) : "(" + String.join(") or (", chains) + ")";
  }

  private String chain(int depth) {
    StringBuilder chain = new StringBuilder(term(depth));
    while (next < tokens.size() && !peek().equals(")") && !operator().equals("or")) {
      String joint = "and";
      while (!operator().isEmpty() && !operator().equals("or")) {
        joint = operator();
        next++;
      }
      chain.append(' ').append(joint).append(' ').append(term(depth));
    }
    return chain.toString();
  }

  private String term(int depth) {
    if (isKey.test(peek().toLowerCase(Locale.ROOT)) && isFollowedByTerm()) {
      key = tokens.get(next++).toLowerCase(Locale.ROOT);
    }
    String token = peek();
    if (token.isEmpty() || token.equals(")") || !operator().isEmpty() || depth > DEEPEST) {
      throw new Refusal("sru.bad-query", token);
    }
    next++;
    if (!token.equals("(")) {
      return CqlTerm.of(target, key, PERSON_KEYS.contains(key) ? name(token) : unquoted(token));
    }
    String inner = alternatives(depth + 1);
    if (!peek().equals(")")) {
      throw new Refusal("sru.bad-query", peek());
    }
    next++;
    return "(" + inner + ")";
  }

  /** With a comma, the words up to the next key or operator are one name: "amsel, ida marie". */
  private String name(String first) {
    if (isQuoted(first) || !(first.contains(",") || peek().startsWith(","))) {
      return unquoted(first);
    }
    StringBuilder name = new StringBuilder(first);
    while (!peek().matches("[()]?")
        && operator().isEmpty()
        && !isQuoted(peek())
        && !(isKey.test(peek().toLowerCase(Locale.ROOT)) && isFollowedByTerm())) {
      name.append(' ').append(tokens.get(next++));
    }
    return name.toString().replaceAll(" *, *", ", ").replaceAll("^, |, $", "");
  }

  private static boolean isQuoted(String token) {
    return !unquoted(token).equals(token);
  }

  private static String unquoted(String token) {
    Matcher whole = TOKEN.matcher(token);
    return whole.matches() && whole.group("quoted") != null ? whole.group("quoted") : token;
  }

  /** Otherwise a key's name is a word, as in "ort und zeit". */
  private boolean isFollowedByTerm() {
    String following = next + 1 < tokens.size() ? tokens.get(next + 1) : ")";
    return !following.equals(")") && !OPERATORS.containsKey(following.toLowerCase(Locale.ROOT));
  }

  private String operator() {
    return OPERATORS.getOrDefault(peek().toLowerCase(Locale.ROOT), "");
  }

  private String peek() {
    return next < tokens.size() ? tokens.get(next) : "";
  }
}
