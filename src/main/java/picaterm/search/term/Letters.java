package picaterm.search.term;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.text.Transliterator;
import java.util.Locale;

/** The one form in which a letter is searched, by ICU's case folding and its Latin-ASCII rules. */
final class Letters {
  private Letters() {}

  /** For a letter without accents: Ł gives l, ς gives σ. */
  static String plain(int letter) {
    String small = UCharacter.foldCase(Character.toString(letter), true);
    return Character.UnicodeScript.of(letter) == Character.UnicodeScript.LATIN
        ? Latin.TO_ASCII.transliterate(small).toLowerCase(Locale.ROOT)
        : sharedForm(small);
  }

  /**
   * Unicode and ICU keep these apart, but keyboards and spellings differ in them: Hebrew final
   * forms, Yiddish ligatures, the Arabic, Persian and Urdu alef, yeh, kaf and heh, and Ukrainian
   * ghe.
   */
  private static String sharedForm(String letter) {
    return switch (letter) {
      case "ך" -> "כ";
      case "ם" -> "מ";
      case "ן" -> "נ";
      case "ף" -> "פ";
      case "ץ" -> "צ";
      case "װ" -> "וו";
      case "ױ" -> "וי";
      case "ײ" -> "יי";
      case "ٱ" -> "ا";
      case "ى", "ی", "ے" -> "ي";
      case "ک", "ڪ" -> "ك";
      case "ة", "ۃ", "ە", "ہ", "ھ" -> "ه";
      case "ґ" -> "г";
      default -> letter;
    };
  }

  /**
   * Loaded with the first Latin letter that needs it. ICU locks the rules while they are in use.
   */
  private static final class Latin {
    static final Transliterator TO_ASCII = Transliterator.getInstance("Latin-ASCII");
  }
}
