package picaterm.text;

import java.text.Normalizer;
import picaterm.text.internal.Internal;

/** The forms that text takes: decomposed in the store, composed and harmless on a screen. */
public final class Unicode {
  private static final int CONTROL_PICTURES = 0x2400;

  private Unicode() {}

  public static String nfc(String text) {
    return isBelowAccents(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  public static String nfd(String text) {
    return isPlainlyDecomposed(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFD);
  }

  /**
   * Replaces, one for one, every character that a terminal could obey: C0 controls by their
   * pictures (ESC becomes U+241B); other controls, line separators and direction overrides by
   * U+FFFD.
   */
  public static String printable(String text) {
    char[] characters = null;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (isObeyed(c)) {
        characters = characters == null ? text.toCharArray() : characters;
        characters[i] = c < ' ' ? (char) (CONTROL_PICTURES + c) : '\uFFFD';
      }
    }
    return characters == null ? text : new String(characters);
  }

  /** Puts U+FFFD for each half of a surrogate pair that stands alone, as undecodable bytes do. */
  @Internal
  public static String wellFormed(String text) {
    return text.replaceAll("\\p{Cs}", "\uFFFD");
  }

  /**
   * Whether the text is in NFD and NFKD beyond doubt, as most stored text is: ASCII with single
   * accents, ß, dashes and quotation marks. That spares asking {@link Normalizer}.
   */
  @Internal
  public static boolean isPlainlyDecomposed(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > 0x7F
          && c != 'ß'
          && !(c >= '‒' && c <= '—')
          && !(c >= '‘' && c <= '„')
          && !(c >= 0x300 && c <= 0x33F && i > 0 && text.charAt(i - 1) <= 0x7F)) {
        return false;
      }
    }
    return true;
  }

  /** Nothing before the combining accents changes when it is composed. */
  private static boolean isBelowAccents(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x300) {
        return false;
      }
    }
    return true;
  }

  private static boolean isObeyed(char c) {
    return c < ' '
        || (c >= 0x7F
            && (c <= 0x9F || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069)));
  }
}
