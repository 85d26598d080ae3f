package picaterm.marc.reading;

import java.util.Locale;
import java.util.Set;

/**
 * Removes the punctuation with which many libraries end their subfields: {@code $a Moss : $b a
 * novel / $c Ida Amsel.} PICA3 supplies its own. Notes keep theirs, and an abbreviation its full
 * stop.
 */
final class IsbdPunctuation {
  private static final Set<String> ABBREVIATIONS =
      Set.of(
          "al", "aufl", "bros", "ca", "co", "comp", "corp", "dept", "dr", "ed", "etc", "hrsg",
          "ill", "inc", "jr", "ltd", "no", "pub", "sr", "st", "tr", "univ", "verl", "vol");

  private IsbdPunctuation() {}

  static void remove(MarcField field) {
    String tag = field.tag();
    if (tag.startsWith("5") || tag.startsWith("9") || tag.compareTo("85") >= 0) {
      return;
    }
    boolean keepsStop = tag.startsWith("0") || tag.startsWith("3") || tag.equals("250");
    boolean parallel = false;
    for (int i = 0; i < field.size(); i++) {
      char code = field.code(i);
      if (Character.isDigit(code) && code != '3') {
        continue;
      }
      String value = field.value(i);
      String bare = withoutSeparator(value);
      if (!keepsStop && code != 'i' && bare.length() == value.length() && endsSentence(bare)) {
        bare = bare.substring(0, bare.length() - 1);
      }
      // A conference's number, date and place share one pair of brackets.
      if (tag.endsWith("11") && "ndc".indexOf(code) >= 0) {
        bare = bare.replace("(", "").replace(")", "");
      }
      if (!bare.isEmpty()) {
        field.set(i, parallel && code == 'b' ? "= " + bare : bare);
      }
      parallel = tag.equals("245") && value.endsWith("=");
    }
  }

  private static String withoutSeparator(String value) {
    char last = value.charAt(value.length() - 1);
    boolean separator =
        ",:;=".indexOf(last) >= 0
            || value.endsWith(" /")
            || value.endsWith("]/")
            || value.endsWith(" +");
    return separator ? value.substring(0, value.length() - 1).stripTrailing() : value;
  }

  private static boolean endsSentence(String value) {
    if (!value.endsWith(".") || value.endsWith("..")) {
      return false;
    }
    int start = value.length() - 1;
    while (start > 0 && isPartOfWord(value.charAt(start - 1))) {
      start--;
    }
    String word = value.substring(start, value.length() - 1).toLowerCase(Locale.ROOT);
    int letters = 0;
    for (int i = 0; i < word.length(); i++) {
      letters += Character.isLetter(word.charAt(i)) ? 1 : 0;
    }
    return letters != 1 && !ABBREVIATIONS.contains(word);
  }

  private static boolean isPartOfWord(char c) {
    return Character.isLetter(c) || Character.getType(c) == Character.NON_SPACING_MARK;
  }
}
