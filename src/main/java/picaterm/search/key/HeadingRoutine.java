package picaterm.search.key;

import java.util.List;
import java.util.StringJoiner;
import picaterm.record.Subfield;
import picaterm.search.index.IndexEntries;
import picaterm.search.term.Folding;
import picaterm.search.term.IndexField;
import picaterm.search.term.Match;
import picaterm.search.term.TermPattern;

/**
 * A whole heading as one phrase, with and without what does not file: {@code Die @Zeit$gHamburg}
 * gives "zeit hamburg" and "die zeit hamburg".
 */
final class HeadingRoutine implements Routine {
  private final Routine phrase = new PhraseRoutine();

  /** A forename is stored before its surname, and read behind it. */
  @Override
  public List<String> values(List<Subfield> subfields) {
    StringJoiner heading = new StringJoiner(" ");
    for (boolean first : new boolean[] {true, false}) {
      for (Subfield part : subfields) {
        if (first == (part.code() == 'a' || part.code() == 'P')) {
          heading.add(part.value());
        }
      }
    }
    return List.of(heading.toString());
  }

  @Override
  public void index(List<String> values, IndexField indexField, IndexEntries entries) {
    phrase.index(values, indexField, entries);
    for (String value : values) {
      if (value.indexOf('@') >= 0 || value.indexOf('{') >= 0) {
        entries.term(indexField, asTerm(Folding.fold(value)));
      }
    }
  }

  @Override
  public Match match(TermPattern term, boolean quoted, IndexField indexField) {
    return phrase.match(term, quoted, indexField);
  }

  @Override
  public boolean joinsWords() {
    return true;
  }
}
