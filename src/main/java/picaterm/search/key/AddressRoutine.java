package picaterm.search.key;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picaterm.search.index.IndexEntries;
import picaterm.search.term.Folding;
import picaterm.search.term.IndexField;
import picaterm.search.term.Match;
import picaterm.search.term.TermPattern;

/**
 * Web addresses, word by word without "https://" and "www.". A pasted address is found although its
 * ?, # and ! are wildcards as well: {@code example.org/suche?band=2}.
 */
final class AddressRoutine implements Routine {
  private static final Pattern INNER_WILDCARD = Pattern.compile("[\\x{FDD0}-\\x{FDEF}](?!$)");

  @Override
  public void index(List<String> values, IndexField indexField, IndexEntries entries) {
    values.forEach(value -> WordRoutine.addWords(bare(Folding.fold(value)), indexField, entries));
  }

  @Override
  public Match match(TermPattern term, boolean quoted, IndexField indexField) {
    String address = bare(term.text());
    Stream<String> readings =
        address.contains("/")
            ? Stream.of(address, INNER_WILDCARD.matcher(address).replaceAll(" ")).distinct()
            : Stream.of(address);
    // The words of one address follow each other; those typed with blanks need not.
    boolean inOrder = quoted || !address.contains(" ");
    return Match.any(
        readings
            .map(text -> WordRoutine.anywhere(term.with(text), inOrder, List.of(indexField)))
            .toList());
  }

  private static String bare(String folded) {
    StringJoiner words = new StringJoiner(" ");
    for (String word : folded.split(" ", -1)) {
      String address = without(word.startsWith("https://") ? "https://" : "http://", word);
      words.add(without("www.", address));
    }
    String rest = words.toString();
    return rest.isBlank() ? folded : rest;
  }

  private static String without(String start, String word) {
    return word.startsWith(start) ? word.substring(start.length()) : word;
  }

  @Override
  public boolean hasWords() {
    return true;
  }
}
