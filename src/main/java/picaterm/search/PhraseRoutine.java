package picaterm.search;

import java.util.List;
import java.util.regex.Pattern;

/** Ph: a whole value as one term, from {@code @} on and without the words behind a brace. */
final class PhraseRoutine implements Routine {
  private static final Pattern SKIPPED_WORD = Pattern.compile("(?<![^ ])\\{[^ ]*");

  @Override
  public void index(List<String> values, Slot slot, Entries entries) {
    values.forEach(value -> entries.term(slot, filed(Folding.fold(value))));
  }

  @Override
  public Match match(Mask term, boolean quoted, Slot slot) {
    String phrase = filed(term.text());
    return phrase.isEmpty() ? Match.BLANK : slot.term(term.with(phrase));
  }

  @Override
  public boolean joinsWords() {
    return true;
  }

  private static String filed(String folded) {
    int mark = folded.indexOf('@');
    // Inside a word or standing alone it is an ordinary at sign.
    while (mark >= 0
        && ((mark > 0 && Compound.isLetter(folded, mark - 1))
            || mark + 1 == folded.length()
            || folded.charAt(mark + 1) == ' ')) {
      mark = folded.indexOf('@', mark + 1);
    }
    String filing = folded.substring(mark + 1);
    return Compound.phrase(
        filing.indexOf('{') < 0 ? filing : SKIPPED_WORD.matcher(filing).replaceAll(""));
  }
}
