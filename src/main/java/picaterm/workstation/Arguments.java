package picaterm.workstation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.text.Refusal;
import picaterm.text.Unicode;

/** What follows a command's name. A command takes the words that it knows, in any order. */
final class Arguments {
  private final String command;
  private final String text;
  private final List<String> words;

  Arguments(String command, String text) {
    this.command = command;
    this.text = text;
    words =
        new ArrayList<>(
            Arrays.stream(text.split("\\s+", -1)).filter(word -> !word.isEmpty()).toList());
  }

  /** The form in which command words are compared. */
  static String fold(String word) {
    return Unicode.nfc(word).toLowerCase(Locale.ROOT);
  }

  /** All of it, as typed. */
  String text() {
    return text;
  }

  /** Takes the first word that the function makes something of. */
  <T> Optional<T> take(Function<String, Optional<T>> meaning) {
    for (int i = 0; i < words.size(); i++) {
      Optional<T> value = meaning.apply(fold(words.get(i)));
      if (value.isPresent()) {
        words.remove(i);
        return value;
      }
    }
    return Optional.empty();
  }

  /** Takes one of these words, if it is there. */
  boolean takeWord(String... spellings) {
    return take(word -> Optional.of(word).filter(List.of(spellings)::contains)).isPresent();
  }

  /** Takes a bare number. */
  Optional<Integer> takeNumber() {
    return takeNumber("(\\d{1,9})");
  }

  /** Takes the name of a set, such as {@code s3}. */
  Optional<RecordSet> takeSet(Sets sets) {
    return takeNumber("s(?:et)?(\\d{1,9})")
        .map(
            number ->
                sets.get(number).orElseThrow(() -> new Refusal("workstation.no-such-set", number)));
  }

  /** Takes {@code e1}, {@code E001} or {@code 7001}. */
  Optional<Integer> takeCopy() {
    return takeNumber("(?:e|70(?=\\d\\d$))(?!0+$)(\\d{1,3})");
  }

  private Optional<Integer> takeNumber(String pattern) {
    return take(
        word -> {
          Matcher matcher = Pattern.compile(pattern).matcher(word);
          return matcher.matches()
              ? Optional.of(Integer.valueOf(matcher.group(1)))
              : Optional.empty();
        });
  }

  /** Refuses if a word is left over. */
  void end() {
    if (!words.isEmpty()) {
      throw new Refusal(
          "workstation.unexpected-word", words.get(0), command, Commands.usage(command));
    }
  }
}
