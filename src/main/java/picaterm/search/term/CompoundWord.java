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
    int i = 0;
    while (i < folded.length()) {
      if (!isLetter(folded, i)) {
        i++;
        continue;
      }
      List<String> parts = new ArrayList<>(2);
      boolean spaced = true;
      do {
        int start = i;
        boolean single = isUnspaced(folded.codePointAt(i));
        spaced &= !single;
        do {
          i += Character.charCount(folded.codePointAt(i));
        } while (!single && isLetter(folded, i) && !isUnspaced(folded.codePointAt(i)));
        parts.add(folded.substring(start, i));
        if (folded.startsWith("-", i) || folded.startsWith("'", i)) {
          i += folded.startsWith("@", i + 1) ? 2 : 1;
        }
      } while (isLetter(folded, i));
      compounds.add(new CompoundWord(parts, spaced && parts.size() > 1));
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

  private static boolean isLetter(int c) {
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

  private static boolean isUnspaced(int c) {
    return c >= 0xE00
        && switch (Character.UnicodeScript.of(c)) {
          case HAN, HIRAGANA, KATAKANA, HANGUL, THAI, LAO, KHMER, MYANMAR -> true;
          default -> c == 'ー';
        };
  }
}
