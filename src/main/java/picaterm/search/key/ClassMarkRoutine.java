package picaterm.search.key;

import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.regex.Pattern;
import picaterm.search.index.IndexEntries;
import picaterm.search.term.Folding;
import picaterm.search.term.IndexField;
import picaterm.search.term.Match;
import picaterm.search.term.TermPattern;

/**
 * A class mark that may have blanks, such as {@code QP 413}. A scan lists it whole, and a search
 * asks for its parts in their order. The caption that a link brings is no part of it.
 */
final class ClassMarkRoutine implements Routine {
  /** As in {@code PS 2720: Recht} and {@code 85.40 Marketing}. */
  private static final Pattern BEFORE_CAPTION = Pattern.compile(": | ; |(?<=^\\d\\d\\.\\d\\d) ");

  private final SymbolRoutine parts = new SymbolRoutine(' ');

  @Override
  public void index(List<String> values, IndexField indexField, IndexEntries entries) {
    List<String> marks = values.stream().map(value -> BEFORE_CAPTION.split(value, 2)[0]).toList();
    parts.index(marks, indexField, entries);
    marks.forEach(mark -> entries.term(browsed(indexField), asTerm(Folding.fold(mark))));
  }

  @Override
  public Match match(TermPattern term, boolean quoted, IndexField indexField) {
    return parts.match(term, /* quoted= */ true, indexField);
  }

  @Override
  public boolean joinsWords() {
    return true;
  }

  @Override
  public String asTerm(String folded) {
    return CharMatcher.whitespace().trimAndCollapseFrom(folded, ' ');
  }

  @Override
  public IndexField browsed(IndexField indexField) {
    return indexField.names();
  }
}
