package picaterm.search.term;

import java.text.Normalizer;
import java.util.Locale;
import picaterm.text.Unicode;

/**
 * Makes spellings equal: lower case, ä ö ü ß as ae oe ue ss, no other accents, plain blanks, and
 * one form of each letter. "Łódź" gives "lodz". Only letters beyond the German ones are put to ICU,
 * so German text does not wait for it to load.
 */
public final class Folding {
  /**
   * The release whose letters and collation are in the index. It is not asked, to spare the start.
   */
  public static final String ICU_VERSION = "79.1";

  private static final int DIAERESIS = 0x308;

  /** The umlaut of old prints, a small e above the vowel. */
  private static final int E_ABOVE = 0x364;

  private static final int TATWEEL = 0x640;
  private static final String APOSTROPHES = "'’‘ʼ´`′׳";
  private static final String DOUBLE_QUOTES = "\"“”„״";

  private Folding() {}

  public static String fold(String text) {
    if (isPrintableAscii(text)) {
      return text.toLowerCase(Locale.ROOT);
    }
    // An acute accent typed for an apostrophe would decompose into a blank.
    String decomposed =
        Unicode.isPlainlyDecomposed(text)
            ? text
            : Normalizer.normalize(text.replace('´', '\''), Normalizer.Form.NFKD);
    StringBuilder folded = new StringBuilder(decomposed.length() + 4);
    boolean composable = false;
    int previous = ' ';
    for (int i = 0; i < decomposed.length(); ) {
      int c = decomposed.codePointAt(i);
      i += Character.charCount(c);
      if (previous > 0x7F && isMarkInWord(folded, c, decomposed, i)) {
        continue;
      }
      if (c >= ' ' && c < 0x7F) {
        c += c >= 'A' && c <= 'Z' ? 'a' - 'A' : 0;
        folded.append((char) c);
      } else if ((c == DIAERESIS || c == E_ABOVE) && "aou".indexOf(previous) >= 0) {
        folded.append('e');
      } else if (!isIgnored(c) && !(c == '·' && previous == 'l')) {
        folded.append(Character.isLetter(c) && c != 'ʼ' ? letter(c) : sign(c));
        composable |= c > 0x7FF;
      }
      previous = c;
    }
    // Hangul syllables and voiced kana are single characters again, which matters to wildcards.
    return composable ? Unicode.nfc(folded.toString()) : folded.toString();
  }

  /** Whether the double quote at this index stands for gershayim, as in {@code תנ"ך}. */
  public static boolean isGershayim(CharSequence text, int index) {
    return index > 0
        && index + 1 < text.length()
        && isHebrew(text.charAt(index - 1))
        && isHebrew(text.charAt(index + 1));
  }

  /**
   * Geresh and gershayim, whatever key stands in for them, and the apostrophe of Ukrainian belong
   * to their word, and are typed as often as not.
   */
  private static boolean isMarkInWord(StringBuilder before, int c, String text, int next) {
    char last = before.isEmpty() ? ' ' : before.charAt(before.length() - 1);
    if (isHebrew(last)) {
      return APOSTROPHES.indexOf(c) >= 0
          || (DOUBLE_QUOTES.indexOf(c) >= 0 && next < text.length() && isHebrew(text.charAt(next)));
    }
    return isCyrillic(last)
        && APOSTROPHES.indexOf(c) >= 0
        && next < text.length()
        && isCyrillic(text.charAt(next));
  }

  private static boolean isHebrew(char c) {
    return (c >= 0x591 && c <= 0x5F2) || (c >= 0xFB1D && c <= 0xFB4F);
  }

  private static boolean isCyrillic(char c) {
    return c >= 0x400 && c <= 0x52F;
  }

  private static String letter(int c) {
    return c == 'ß' ? "ss" : Letters.plain(c);
  }

  private static String sign(int c) {
    if (Character.isDigit(c)) {
      return Integer.toString(Character.digit(c, 10));
    }
    return switch (c) {
      case '’', '‘', 'ʼ', '′' -> "'";
      case '‐', '–', '−', '⸗', '־' -> "-";
      case '،' -> ",";
      default ->
          Character.isISOControl(c) || Character.isSpaceChar(c) ? " " : Character.toString(c);
    };
  }

  /** Whether a character is left out without parting its word. */
  public static boolean isIgnored(int c) {
    return switch (Character.getType(c)) {
      // The marks of Indic scripts, Thai and kana tell words apart; accents and points do not.
      case Character.NON_SPACING_MARK -> c < 0x900 || (c >= 0x1AB0 && c <= 0x20FF) || c >= 0xFB00;
      // Transliterated soft signs, ayn and alif, which nobody types, and the Arabic filler.
      case Character.MODIFIER_LETTER -> (c >= 0x2B9 && c <= 0x2BF && c != 'ʼ') || c == TATWEEL;
      case Character.FORMAT, Character.SURROGATE -> true;
      default -> c == '׳' || c == '״' || TermPattern.isPlaceholder(c);
    };
  }

  private static boolean isPrintableAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }
}
