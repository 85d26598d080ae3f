package picaterm.search;

import java.util.List;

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
  public void index(List<String> values, Slot slot, Entries entries) {
    for (String value : values) {
      TermLog field = entries.nextValue(slot);
      for (Mask word : words(Mask.literal(Folding.fold(value)))) {
        field.add(slot.stored(word.text()));
      }
    }
  }

  @Override
  public Match match(Mask term, boolean quoted, Slot slot) {
    return quoted
        ? slot.sequence(words(term))
        : Match.all(words(term).stream().map(slot::term).toList());
  }

  private List<Mask> words(Mask text) {
    return text.with(
            (" " + text.text()).replace(" @", " ").replace(" {", " ").replace(separator, ' '))
        .splitAtBlanks();
  }

  @Override
  public String asTerm(String folded) {
    return folded;
  }
}
