package picaterm.search.key;

import java.util.ArrayList;
import java.util.List;
import picaterm.search.index.IndexEntries;
import picaterm.search.index.TermLog;
import picaterm.search.term.Folding;
import picaterm.search.term.IndexField;
import picaterm.search.term.Match;
import picaterm.search.term.TermPattern;

/**
 * Sy: word by word with the special characters. Stamps are cut at their colon too, which leaves the
 * creator's code and the whole date.
 */
final class SymbolRoutine implements Routine {
  private final char separator;

  SymbolRoutine(char separator) {
    this.separator = separator;
  }

  @Override
  public void index(List<String> values, IndexField indexField, IndexEntries entries) {
    for (String value : values) {
      TermLog field = entries.nextValue(indexField);
      String folded = Folding.fold(value);
      forEachWord(folded, (start, end) -> field.add(folded, start, end));
    }
  }

  @Override
  public Match match(TermPattern term, boolean quoted, IndexField indexField) {
    return quoted
        ? indexField.sequence(words(term))
        : Match.all(words(term).stream().map(indexField::term).toList());
  }

  private List<TermPattern> words(TermPattern text) {
    List<TermPattern> words = new ArrayList<>();
    forEachWord(
        text.text(), (start, end) -> words.add(text.with(text.text().substring(start, end))));
    return words;
  }

  /** The filing marks at the start or after a blank are no part of a word. */
  private void forEachWord(String text, Stretch receiver) {
    for (int start = 0, end; start < text.length(); start = end + 1) {
      if (start == 0 || text.charAt(start - 1) == ' ') {
        start += text.startsWith("@", start) ? 1 : 0;
        start += text.startsWith("{", start) ? 1 : 0;
      }
      end = start;
      while (end < text.length() && text.charAt(end) != ' ' && text.charAt(end) != separator) {
        end++;
      }
      if (end > start) {
        receiver.accept(start, end);
      }
    }
  }

  private interface Stretch {
    void accept(int start, int end);
  }

  @Override
  public String asTerm(String folded) {
    return folded;
  }
}
