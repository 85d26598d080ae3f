package picaterm.search.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.search.QueryFault;
import picaterm.search.term.Folding;
import picaterm.text.Message;

/** A piece of a query, from its first character to behind its last, quotes included. */
record QueryToken(Kind kind, String text, int start, int end) {
  enum Kind {
    WORD,
    QUOTED,
    AND,
    OR,
    NOT,
    OPEN,
    CLOSE,
    END
  }

  static final String QUOTES = "\"„“”";

  /** These brackets belong to the number that follows: {@code (DE-588)118540238}. */
  private static final Pattern NUMBER_SOURCE =
      Pattern.compile("(?i)\\(DE-(?:588[a-c]?|101|600)\\) ?(?=\\d)");

  /** The query's tokens; the last is always {@link Kind#END}. */
  static List<QueryToken> split(String query) {
    List<QueryToken> tokens = new ArrayList<>();
    int i = 0;
    while (i < query.length()) {
      if (isBlank(query.charAt(i))) {
        i++;
      } else {
        QueryToken token = at(query, i);
        tokens.add(token);
        i = token.end;
      }
    }
    tokens.add(new QueryToken(Kind.END, "", query.length(), query.length()));
    return tokens;
  }

  boolean beginsTerm() {
    return kind == Kind.WORD || kind == Kind.QUOTED || kind == Kind.OPEN;
  }

  private static QueryToken at(String query, int start) {
    char first = query.charAt(start);
    Matcher source = NUMBER_SOURCE.matcher(query).region(start, query.length());
    boolean sourced = source.lookingAt();
    if (!sourced && (first == '(' || first == ')')) {
      return new QueryToken(
          first == '(' ? Kind.OPEN : Kind.CLOSE, String.valueOf(first), start, start + 1);
    }
    int end = sourced ? source.end() : start;
    if (QUOTES.indexOf(first) >= 0) {
      end++;
      while (end < query.length() && !isQuote(query, end)) {
        end += query.charAt(end) == '\\' ? 2 : 1;
      }
      if (end >= query.length()) {
        throw new QueryFault(start, Message.of("search.quote-not-closed"));
      }
      return new QueryToken(Kind.QUOTED, query.substring(start, end + 1), start, end + 1);
    }
    while (end < query.length() && !endsWord(query, end)) {
      end =
          switch (query.charAt(end)) {
            case '\\' -> Math.min(end + 2, query.length());
            case '[' -> Math.max(end, query.indexOf(']', end)) + 1;
            default -> end + 1;
          };
    }
    String word = query.substring(start, end);
    Kind kind =
        switch (word.toLowerCase(Locale.ROOT)) {
          case "und", "and" -> Kind.AND;
          case "oder", "or" -> Kind.OR;
          case "nicht", "not" -> Kind.NOT;
          default -> Kind.WORD;
        };
    return new QueryToken(kind, word, start, end);
  }

  private static boolean endsWord(String query, int index) {
    char c = query.charAt(index);
    return isBlank(c) || c == '(' || c == ')' || isQuote(query, index);
  }

  private static boolean isQuote(String query, int index) {
    return QUOTES.indexOf(query.charAt(index)) >= 0 && !Folding.isGershayim(query, index);
  }

  private static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }
}
