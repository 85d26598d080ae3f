package picaterm.workstation.session;

import java.util.List;
import java.util.Locale;
import picaterm.text.Unicode;

/** Compares the words of a command line, which ignore case and Unicode composition. */
public final class CommandWord {
  private CommandWord() {}

  /** The form in which words are compared: {@code LÖ} becomes {@code lö}. */
  public static String fold(String word) {
    return Unicode.nfc(word).toLowerCase(Locale.ROOT);
  }

  /** Whether the word completes the last one typed, as {@code tit} does for {@code s1 TI}. */
  public static boolean continues(String typed, String word) {
    return word.startsWith(fold(typed.substring(typed.lastIndexOf(' ') + 1)));
  }

  public static List<String> continuing(String typed, List<String> words) {
    return words.stream().filter(word -> continues(typed, word)).toList();
  }
}
