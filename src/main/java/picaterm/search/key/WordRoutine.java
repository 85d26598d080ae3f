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

/** W: word by word. A hyphenated word is found by its parts and written as one. */
final class WordRoutine implements Routine {
  @Override
  public void index(List<String> values, IndexField slot, IndexEntries entries) {
    values.forEach(value -> addWords(Folding.fold(value), slot, entries));
  }

  static void addWords(String folded, IndexField slot, IndexEntries entries) {
    TermLog words = entries.nextValue(slot);
    List<CompoundWord> compounds = CompoundWord.split(folded);
    boolean hyphens = false;
    for (CompoundWord compound : compounds) {
      for (String part : compound.parts()) {
        words.add(slot.stored(part));
      }
      if (compound.hyphenated()) {
        words.addBeside(slot.stored(compound.joined()));
        hyphens = true;
      }
    }
    if (hyphens && compounds.size() > 1) {
      addAsOneWordEach(compounds, slot, entries.nextValue(slot));
    }
  }

  /**
   * Among its parts a joined word has no one position that suits both its neighbours in a phrase.
   */
  private static void addAsOneWordEach(
      List<CompoundWord> compounds, IndexField slot, TermLog words) {
    for (CompoundWord compound : compounds) {
      for (String word : compound.hyphenated() ? List.of(compound.joined()) : compound.parts()) {
        words.add(slot.stored(word));
      }
    }
  }

  @Override
  public Match match(TermPattern term, boolean quoted, IndexField slot) {
    return anywhere(term, quoted, List.of(slot));
  }

  /** Every word of the term, or the quoted phrase, in any of the slots. */
  static Match anywhere(TermPattern term, boolean quoted, List<IndexField> slots) {
    List<CompoundWord> compounds = CompoundWord.split(term.text());
    if (quoted && compounds.size() > 1) {
      return sequence(
          term, compounds.stream().flatMap(each -> parts(each).stream()).toList(), slots);
    }
    List<Match> words = new ArrayList<>();
    for (CompoundWord compound : compounds) {
      Match inParts = sequence(term, parts(compound), slots);
      words.add(
          compound.hyphenated()
              ? Match.any(List.of(inParts, sequence(term, List.of(compound.joined()), slots)))
              : inParts);
    }
    return Match.all(words);
  }

  /** An empty part stands for a gap of any length: a mask that touches Chinese characters. */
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

  private static Match sequence(TermPattern term, List<String> parts, List<IndexField> slots) {
    int gap = parts.indexOf("");
    if (gap >= 0) {
      return Match.all(
          List.of(
              sequence(term, parts.subList(0, gap), slots),
              sequence(term, parts.subList(gap + 1, parts.size()), slots)));
    }
    List<TermPattern> words = parts.stream().map(term::with).toList();
    return Match.any(slots.stream().map(slot -> slot.sequence(words)).toList());
  }

  @Override
  public boolean hasWords() {
    return true;
  }
}
