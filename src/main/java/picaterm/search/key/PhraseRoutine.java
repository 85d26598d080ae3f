package picaterm.search.key;

import java.util.List;
import java.util.regex.Pattern;
import picaterm.search.index.IndexEntries;
import picaterm.search.term.CompoundWord;
import picaterm.search.term.Folding;
import picaterm.search.term.IndexField;
import picaterm.search.term.Match;
import picaterm.search.term.TermPattern;

/** Ph: a whole value as one term, from {@code @} on and without the words behind a brace. */
final class PhraseRoutine implements Routine {
  private static final Pattern SKIPPED_WORD = Pattern.compile("(?<![^ ])\\{[^ ]*");

  @Override
  public void index(List<String> values, IndexField indexField, IndexEntries entries) {
    values.forEach(value -> entries.term(indexField, filed(Folding.fold(value))));
  }

  @Override
  public Match match(TermPattern term, boolean quoted, IndexField indexField) {
    String phrase = filed(term.text());
    return phrase.isEmpty() ? Match.BLANK : indexField.term(term.with(phrase));
  }

  @Override
  public boolean joinsWords() {
    return true;
  }

  private static String filed(String folded) {
    int mark = folded.indexOf('@');
    // Inside a word or standing alone it is an ordinary at sign.
    while (mark >= 0
        && ((mark > 0 && CompoundWord.isLetter(folded, mark - 1))
            || mark + 1 == folded.length()
            || folded.charAt(mark + 1) == ' ')) {
      mark = folded.indexOf('@', mark + 1);
    }
    String filing = folded.substring(mark + 1);
    return CompoundWord.phrase(
        filing.indexOf('{') < 0 ? filing : SKIPPED_WORD.matcher(filing).replaceAll(""));
  }
}
