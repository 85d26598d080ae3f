package picaterm.search.key;

import java.util.ArrayList;
import java.util.List;
import picaterm.search.index.IndexEntries;
import picaterm.search.index.TermLog;
import picaterm.search.term.CompoundWord;
import picaterm.search.term.Folding;
import picaterm.search.term.IndexField;
import picaterm.search.term.Match;
import picaterm.search.term.TermPattern;
import picaterm.search.term.WordParts;

/** W: word by word. A hyphenated word is found by its parts and written as one. */
final class WordRoutine implements Routine {
  @Override
  public void index(List<String> values, IndexField indexField, IndexEntries entries) {
    for (int i = 0; i < values.size(); i++) {
      addWords(Folding.fold(values.get(i)), indexField, entries);
    }
  }

  static void addWords(String folded, IndexField indexField, IndexEntries entries) {
    TermLog words = entries.nextValue(indexField);
    boolean hyphens = false;
    int count = 0;
    for (WordParts part = new WordParts(folded); part.next(); ) {
      words.add(folded, part.start(), part.end());
      count += part.endsWord() ? 1 : 0;
      if (part.endsHyphenatedWord()) {
        words.addBeside(part.joined());
        hyphens = true;
      }
    }
    if (hyphens && count > 1) {
      addAsOneWordEach(CompoundWord.split(folded), entries.nextValue(indexField));
    }
  }

  /**
   * Indexes the value again with each hyphenated word written as one, so that a phrase finds either
   * spelling between its neighbours.
   */
  private static void addAsOneWordEach(List<CompoundWord> compounds, TermLog words) {
    for (CompoundWord compound : compounds) {
      for (String word : compound.hyphenated() ? List.of(compound.joined()) : compound.parts()) {
        words.add(word);
      }
    }
  }

  @Override
  public Match match(TermPattern term, boolean quoted, IndexField indexField) {
    return anywhere(term, quoted, List.of(indexField));
  }

  @Override
  public Match matchAcross(TermPattern term, boolean quoted, List<IndexField> indexFields) {
    return anywhere(term, quoted, indexFields);
  }

  /** Every word of the term, or the quoted phrase, in any of the index fields. */
  static Match anywhere(TermPattern term, boolean quoted, List<IndexField> indexFields) {
    List<CompoundWord> compounds = CompoundWord.split(term.text());
    if (quoted && compounds.size() > 1) {
      return sequence(
          term, compounds.stream().flatMap(each -> parts(each).stream()).toList(), indexFields);
    }
    List<Match> words = new ArrayList<>();
    for (CompoundWord compound : compounds) {
      Match inParts = sequence(term, parts(compound), indexFields);
      words.add(
          compound.hyphenated()
              ? Match.any(List.of(inParts, sequence(term, List.of(compound.joined()), indexFields)))
              : inParts);
    }
    return Match.all(words);
  }

  /** An empty part stands for a gap of any length: a wildcard that touches Chinese characters. */
  private static List<String> parts(CompoundWord compound) {
    if (compound.hyphenated() || compound.parts().size() == 1) {
      return compound.parts();
    }
    return compound.parts().stream()
        .map(
            part ->
                part.chars().allMatch(c -> c == TermPattern.RUN || c == TermPattern.OPTIONAL)
                    ? ""
                    : part)
        .toList();
  }

  private static Match sequence(
      TermPattern term, List<String> parts, List<IndexField> indexFields) {
    int gap = parts.indexOf("");
    if (gap >= 0) {
      return Match.all(
          List.of(
              sequence(term, parts.subList(0, gap), indexFields),
              sequence(term, parts.subList(gap + 1, parts.size()), indexFields)));
    }
    List<TermPattern> words = parts.stream().map(term::with).toList();
    return Match.any(indexFields.stream().map(indexField -> indexField.sequence(words)).toList());
  }

  @Override
  public boolean hasWords() {
    return true;
  }
}
