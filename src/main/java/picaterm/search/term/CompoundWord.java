package picaterm.search.term;

import java.util.ArrayList;
import java.util.List;

/**
 * A word of folded text with its parts. Hyphens and apostrophes join parts. Scripts that are
 * written without blanks have a part for each character, so that any stretch of them can be found.
 *
 * @param hyphenated whether the parts also make one word when written together
 */
public record CompoundWord(List<String> parts, boolean hyphenated) {
  public static List<CompoundWord> split(String folded) {
    List<CompoundWord> compounds = new ArrayList<>();
    List<String> parts = new ArrayList<>(2);
    for (WordParts part = new WordParts(folded); part.next(); ) {
      parts.add(folded.substring(part.start(), part.end()));
      if (part.endsWord()) {
        compounds.add(new CompoundWord(List.copyOf(parts), part.endsHyphenatedWord()));
        parts.clear();
      }
    }
    return compounds;
  }

  /** The text with single blanks between its words and no other punctuation. */
  public static String phrase(String folded) {
    char[] phrase = new char[folded.length()];
    int length = 0;
    boolean gap = false;
    for (int i = 0; i < folded.length(); ) {
      int c = folded.codePointAt(i);
      i += Character.charCount(c);
      if (!isLetter(c)) {
        gap = length > 0;
        continue;
      }
      if (gap) {
        phrase[length++] = ' ';
        gap = false;
      }
      length += Character.toChars(c, phrase, length);
    }
    return new String(phrase, 0, length);
  }

  public String joined() {
    return String.join("", parts);
  }

  /** Whether a letter, a digit, a mark that belongs to one, or a wildcard stands there. */
  public static boolean isLetter(String text, int index) {
    return index < text.length() && isLetter(text.codePointAt(index));
  }

  static boolean isLetter(int c) {
    if (c < 0x80) {
      return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9');
    }
    int type = Character.getType(c);
    return Character.isLetterOrDigit(c)
        || TermPattern.isPlaceholder(c)
        || type == Character.LETTER_NUMBER
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }
}
