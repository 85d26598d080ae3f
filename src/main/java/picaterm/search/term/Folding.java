package picaterm.search.term;

import java.text.Normalizer;
import java.util.Locale;
import picaterm.text.Unicode;

/** Makes spellings equal: lower case, ä ö ü ß as ae oe ue ss, no other accents, plain blanks. */
public final class Folding {
  private static final int DIAERESIS = 0x308;

  private Folding() {}

  public static String fold(String text) {
    if (isPrintableAscii(text)) {
      return text.toLowerCase(Locale.ROOT);
    }
    String decomposed = Normalizer.normalize(text, Normalizer.Form.NFKD);
    StringBuilder folded = new StringBuilder(decomposed.length() + 4);
    boolean composable = false;
    int previous = ' ';
    for (int i = 0; i < decomposed.length(); ) {
      int c = decomposed.codePointAt(i);
      i += Character.charCount(c);
      c = Character.toLowerCase(c);
      if (c >= ' ' && c < 0x7F) {
        folded.append((char) c);
      } else if (c == DIAERESIS && (previous == 'a' || previous == 'o' || previous == 'u')) {
        folded.append('e');
      } else if (!isIgnored(c)) {
        folded.append(plain(c));
        composable |= c > 0x7FF;
      }
      previous = c;
    }
    // Hangul syllables and voiced kana are single characters again, which matters to wildcards.
    return composable ? Unicode.nfc(folded.toString()) : folded.toString();
  }

  private static String plain(int c) {
    return switch (c) {
      case 'ß' -> "ss";
      case 'æ' -> "ae";
      case 'œ' -> "oe";
      case 'þ' -> "th";
      case 'ø' -> "o";
      case 'ł' -> "l";
      case 'đ', 'ð' -> "d";
      case 'ħ' -> "h";
      case 'ı' -> "i";
      case 'ς' -> "σ";
      case '’', '‘', 'ʼ' -> "'";
      case '‐', '–', '−' -> "-";
      default ->
          Character.isISOControl(c) || Character.isSpaceChar(c) ? " " : Character.toString(c);
    };
  }

  private static boolean isIgnored(int c) {
    return switch (Character.getType(c)) {
      // The marks of Indic scripts, Thai and kana tell words apart; accents and points do not.
      case Character.NON_SPACING_MARK -> c < 0x900 || (c >= 0x1AB0 && c <= 0x20FF) || c >= 0xFB00;
      // Transliterated soft signs, ayn and alif, which nobody types.
      case Character.MODIFIER_LETTER -> c >= 0x2B9 && c <= 0x2BF && c != 'ʼ';
      case Character.FORMAT, Character.SURROGATE -> true;
      default -> TermPattern.isPlaceholder(c);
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
