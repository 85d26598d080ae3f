package picaterm.workstation.command.finding;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picaterm.search.Browser;
import picaterm.search.SearchKey;
import picaterm.workstation.place.SearchRunner;
import picaterm.workstation.session.CommandWord;

/**
 * Completes the last word of a query: {@code ti} to the key {@code tit}, or a term of its index.
 */
final class QueryCompletion {
  private static final int MOST_COMPLETIONS = 40;

  private QueryCompletion() {}

  /** Keys where one may stand, and the terms of the key that applies to the last word. */
  static List<String> keysAndTerms(SearchRunner searches, String arguments) {
    Browser browser = searches.browser();
    String[] typed = arguments.split(" ", -1);
    SearchKey key = searches.keys().get(0);
    boolean afterKey = false;
    for (int i = 0; i < typed.length - 1; i++) {
      Optional<SearchKey> named = browser.key(typed[i].replace("(", ""));
      afterKey = named.isPresent();
      key = named.orElse(key);
    }
    List<String> words = new ArrayList<>();
    if (!afterKey) {
      searches.keys().stream()
          .map(SearchKey::name)
          .filter(name -> CommandWord.continues(arguments, name))
          .forEach(words::add);
    }
    if (words.isEmpty()) {
      String last = typed[typed.length - 1];
      browser.completions(key, last, MOST_COMPLETIONS).forEach(rest -> words.add(last + rest));
    }
    return words;
  }
}
