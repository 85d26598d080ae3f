package picaterm.workstation.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.workstation.place.Selection;
import picaterm.workstation.session.CommandWord;
import picaterm.workstation.session.RecordSet;
import picaterm.workstation.session.ResultSets;
import picaterm.workstation.session.SetCursor;

/** What follows a command's name. A command takes the words that it knows, in any order. */
public final class Arguments {
  private final String command;
  private final String text;
  private final List<String> words;

  public Arguments(String command, String text) {
    this.command = command;
    this.text = text;
    words =
        new ArrayList<>(
            Arrays.stream(text.split("\\s+", -1)).filter(word -> !word.isEmpty()).toList());
  }

  /** All of it, as typed. */
  public String text() {
    return text;
  }

  /** Takes the first word for which the function has a value, such as {@code p} for a format. */
  public <T> Optional<T> take(Function<String, Optional<T>> meaning) {
    for (int i = 0; i < words.size(); i++) {
      Optional<T> value = meaning.apply(CommandWord.fold(words.get(i)));
      if (value.isPresent()) {
        words.remove(i);
        return value;
      }
    }
    return Optional.empty();
  }

  /** Takes one of these words, if it is there. */
  public boolean takeWord(String... spellings) {
    return take(word -> Optional.of(word).filter(List.of(spellings)::contains)).isPresent();
  }

  /** Takes the word that asks to take something back. */
  public boolean takeBack() {
    return takeWord("zurueck", "zurück", "back", "restore", "undo");
  }

  /**
   * Takes the fields after this word as typed: {@code 4000$a, 1100} in {@code csv 4000$a, 1100}.
   */
  public Optional<String> takeAfter(String word) {
    int place = words.stream().map(CommandWord::fold).toList().indexOf(word) + 1;
    if (place == 0 || place == words.size() || !words.get(place).matches("[\\d.]{3}.*")) {
      return Optional.empty();
    }
    StringBuilder list = new StringBuilder(words.remove(place));
    while (place < words.size()
        && (list.toString().endsWith(",") || words.get(place).startsWith(","))) {
      list.append(words.remove(place));
    }
    return Optional.of(list.toString());
  }

  /** Takes a bare number. */
  public Optional<Integer> takeNumber() {
    return takeNumber("(\\d{1,9})");
  }

  /** Takes one of these words with the number behind it, such as {@code ab 7}. */
  public Optional<Integer> takeNumberAfter(String... spellings) {
    for (int i = 0; i + 1 < words.size(); i++) {
      if (List.of(spellings).contains(CommandWord.fold(words.get(i)))
          && words.get(i + 1).matches("\\d{1,9}")) {
        words.remove(i);
        return Optional.of(Integer.valueOf(words.remove(i)));
      }
    }
    return Optional.empty();
  }

  /** Takes the name of a set, such as {@code s3}. */
  public Optional<RecordSet> takeSet(ResultSets sets) {
    return takeNumber("s(?:et)?(\\d{1,9})")
        .map(
            number ->
                sets.get(number).orElseThrow(() -> new Refusal("workstation.no-such-set", number)));
  }

  /** Takes {@code e1}, {@code E001} or {@code 7001}. */
  public Optional<Integer> takeCopy() {
    return takeNumber("(?:e|70(?=\\d\\d$))(?!0+$)(\\d{1,3})");
  }

  /** Takes a set, a row or range of rows ({@code 3}, {@code 1-50}, {@code 20-}), or both. */
  public Optional<RecordSet> takeRecords(ResultSets sets, Selection selection) {
    Optional<RecordSet> named = takeSet(sets);
    Optional<String> range =
        take(word -> Optional.of(word).filter(each -> each.matches("\\d{1,9}(-\\d{0,9})?")));
    if (range.isEmpty()) {
      return named;
    }
    SetCursor start = named.map(set -> new SetCursor(set, 0)).orElseGet(selection::cursorInSet);
    String[] ends = range.get().split("-", -1);
    int first = start.at(Integer.parseInt(ends[0])).position();
    int last =
        ends[ends.length - 1].isEmpty()
            ? Integer.MAX_VALUE
            : Integer.parseInt(ends[ends.length - 1]);
    if (last <= first) {
      throw new Refusal("workstation.range-reversed", range.get());
    }
    return Optional.of(start.set().part(first, last));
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
  public void end() {
    if (!words.isEmpty()) {
      throw new Refusal(
          "workstation.unexpected-word", words.get(0), command, Command.usage(command));
    }
  }

  /** Refuses if a word is left over, and says what is expected in place of the usage line. */
  public void end(Message expected) {
    if (!words.isEmpty()) {
      throw new Refusal("workstation.unexpected-word", words.get(0), command, expected);
    }
  }
}
