package picaterm.search.term;

/**
 * Steps through the parts of all words in folded text, as {@link CompoundWord} defines them, and
 * makes no objects for them. {@code "ost-west 1"} has the parts ost, west and 1; the first word
 * ends with west.
 */
public final class WordParts {
  private final String text;
  private int wordStart;
  private int start;
  private int end;

  /** Where the search for the next part begins. */
  private int next;

  private boolean endsWord = true;
  private boolean spaced;

  public WordParts(String folded) {
    text = folded;
  }

  /** Goes to the next part, and tells whether there is one. */
  public boolean next() {
    int length = text.length();
    int at = next;
    while (at < length && !CompoundWord.isLetter(text, at)) {
      at++;
    }
    if (at == length) {
      return false;
    }
    start = at;
    if (endsWord) {
      wordStart = at;
      spaced = true;
    }
    int first = text.codePointAt(at);
    boolean single = isUnspaced(first);
    spaced &= !single;
    end = single ? at + Character.charCount(first) : endOfLetters(at);
    next = end;
    if (next < length && (text.charAt(next) == '-' || text.charAt(next) == '\'')) {
      next += text.startsWith("@", next + 1) ? 2 : 1;
    }
    endsWord = !CompoundWord.isLetter(text, next);
    return true;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  public boolean endsWord() {
    return endsWord;
  }

  /** Whether this is the last of several parts that also make one word when written together. */
  public boolean endsHyphenatedWord() {
    return endsWord && spaced && start > wordStart;
  }

  /** The parts of the present word so far, written together. */
  public String joined() {
    return CompoundWord.phrase(text.substring(wordStart, end)).replace(" ", "");
  }

  private int endOfLetters(int from) {
    int at = from;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c < 0x80) {
        if (!CompoundWord.isLetter(c)) {
          break;
        }
        at++;
      } else {
        int wide = text.codePointAt(at);
        if (!CompoundWord.isLetter(wide) || isUnspaced(wide)) {
          break;
        }
        at += Character.charCount(wide);
      }
    }
    return at;
  }

  private static boolean isUnspaced(int c) {
    return c >= 0xE00
        && switch (Character.UnicodeScript.of(c)) {
          case HAN, HIRAGANA, KATAKANA, HANGUL, THAI, LAO, KHMER, MYANMAR -> true;
          default -> c == 'ー';
        };
  }
}
