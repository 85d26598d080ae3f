package picaterm.search.key;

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
      for (TermPattern word : words(TermPattern.literal(Folding.fold(value)))) {
        field.add(indexField.stored(word.text()));
      }
    }
  }

  @Override
  public Match match(TermPattern term, boolean quoted, IndexField indexField) {
    return quoted
        ? indexField.sequence(words(term))
        : Match.all(words(term).stream().map(indexField::term).toList());
  }

  private List<TermPattern> words(TermPattern text) {
    return text.with(
            (" " + text.text()).replace(" @", " ").replace(" {", " ").replace(separator, ' '))
        .splitAtBlanks();
  }

  @Override
  public String asTerm(String folded) {
    return folded;
  }
}
