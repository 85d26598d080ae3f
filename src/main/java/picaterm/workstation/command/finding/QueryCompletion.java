package picaterm.workstation.command.finding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import picaterm.search.Browser;
import picaterm.search.SearchKey;
import picaterm.search.query.QueryParser;
import picaterm.workstation.place.SearchRunner;
import picaterm.workstation.session.CommandWord;

/**
 * Completes the last word of a query: {@code ti} to the key {@code tit}, or a term of its index.
 */
final class QueryCompletion {
  private static final int MOST_COMPLETIONS = 40;

  /** The keys that count anywhere are the everyday ones: {@code tit} comes before {@code tbs}. */
  private static final Comparator<SearchKey> EVERYDAY_FIRST =
      Comparator.comparing((SearchKey key) -> key.standing() != SearchKey.Standing.ANYWHERE)
          .thenComparing(SearchKey::name);

  private QueryCompletion() {}

  /** Keys where one may stand, and the terms of the key that applies to the last word. */
  static List<String> keysAndTerms(SearchRunner searches, String arguments) {
    Browser browser = searches.browser();
    int start = Math.max(arguments.lastIndexOf(' '), arguments.lastIndexOf('(')) + 1;
    String last = arguments.substring(start);
    // A bracket is part of the word that is replaced.
    String bracket = arguments.substring(arguments.lastIndexOf(' ') + 1, start);
    QueryParser.Continuation place = browser.continuation(arguments.substring(0, start));
    List<String> words = new ArrayList<>();
    if (!place.justNamed()) {
      String index = last.substring(0, last.indexOf('/') + 1).toLowerCase(Locale.ROOT);
      searches.keys().stream()
          .filter(key -> place.takesAnyKey() || key.standing() == SearchKey.Standing.ANYWHERE)
          .sorted(EVERYDAY_FIRST)
          .map(key -> index.isEmpty() ? key.typed() : index + key.name())
          .filter(name -> CommandWord.continues(last, name) && browser.key(name).isPresent())
          .forEach(name -> words.add(bracket + name));
    }
    if (words.isEmpty()) {
      browser
          .completions(place.key(), last, MOST_COMPLETIONS)
          .forEach(rest -> words.add(bracket + last + rest));
    }
    return words;
  }
}
