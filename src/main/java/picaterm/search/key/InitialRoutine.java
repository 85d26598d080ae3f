package picaterm.search.key;

import java.util.List;
import picaterm.search.index.IndexEntries;
import picaterm.search.term.Folding;
import picaterm.search.term.IndexField;
import picaterm.search.term.Match;
import picaterm.search.term.TermPattern;

/** A code's first position alone: the record type {@code Oaf} gives "o". */
final class InitialRoutine implements Routine {
  @Override
  public void index(List<String> values, IndexField indexField, IndexEntries entries) {
    for (String value : values) {
      String folded = Folding.fold(value);
      if (!folded.isEmpty()) {
        entries.term(indexField, Character.toString(folded.codePointAt(0)));
      }
    }
  }

  @Override
  public Match match(TermPattern term, boolean quoted, IndexField indexField) {
    return Match.all(term.splitAtBlanks().stream().map(indexField::term).toList());
  }
}
