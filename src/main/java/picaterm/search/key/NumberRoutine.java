package picaterm.search.key;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picaterm.record.Idn;
import picaterm.search.index.IndexEntries;
import picaterm.search.term.CompoundWord;
import picaterm.search.term.Folding;
import picaterm.search.term.IndexField;
import picaterm.search.term.Match;
import picaterm.search.term.TermPattern;

/** Numbers: letters and digits only. An ISBN is entered with ten digits and with thirteen. */
final class NumberRoutine implements Routine {
  private static final Pattern ISBN =
      Pattern.compile("(?:isbn)?(?:(97[89]\\d{9})\\d|(\\d{9})[\\dx])");

  /**
   * What stands around a pasted number: {@code gnd/}, {@code (DE-588)}, {@code ISBN}, or the
   * address of a resolver such as {@code https://d-nb.info/gnd/…/about}.
   */
  private static final Pattern SOURCE =
      Pattern.compile(
          "^(?:\\(de-\\d+[a-z]?\\)|is[bs]n(?:-1[03]:)?|(?:https?://)?(?:[a-z0-9.-]+\\.[a-z]{2,}/)?(?:gnd/)?)"
              + "|/about(?:/.*)?$");

  private static final int SHORTEST_UNMISTAKABLE = 7;

  private final boolean isbn;

  NumberRoutine(boolean isbn) {
    this.isbn = isbn;
  }

  @Override
  public void index(List<String> values, IndexField indexField, IndexEntries entries) {
    for (String value : values) {
      String folded = Folding.fold(value);
      String number = compact(folded.startsWith("http") ? withoutSource(folded) : folded);
      entries.term(indexField, number);
      Matcher found = isbn ? ISBN.matcher(number) : null;
      if (found != null && found.lookingAt()) {
        String twelve = found.group(1) == null ? "978" + found.group(2) : found.group(1);
        entries.term(indexField, withCheckOf13(twelve));
        if (twelve.startsWith("978")) {
          entries.term(indexField, withCheckOf10(twelve.substring(3)));
        }
      }
    }
  }

  @Override
  public Match match(TermPattern term, boolean quoted, IndexField indexField) {
    String number = compact(term.text());
    if (number.isEmpty()) {
      return Match.BLANK;
    }
    return Match.any(
        Stream.of(number, compact(withoutSource(term.text())))
            .filter(each -> !each.isEmpty())
            .distinct()
            .map(each -> indexField.term(term.with(each)))
            .toList());
  }

  private static String withoutSource(String folded) {
    return SOURCE.matcher(folded).replaceAll("");
  }

  @Override
  public boolean joinsWords() {
    return true;
  }

  @Override
  public boolean takesNumbers() {
    return true;
  }

  @Override
  public boolean recognises(String word) {
    return word.chars().filter(Character::isDigit).count() >= SHORTEST_UNMISTAKABLE;
  }

  private static String compact(String folded) {
    return CompoundWord.phrase(folded).replace(" ", "");
  }

  private static String withCheckOf13(String digits) {
    int sum = 0;
    for (int i = 0; i < digits.length(); i++) {
      sum += (digits.charAt(i) - '0') * (i % 2 == 0 ? 1 : 3);
    }
    return digits + (10 - sum % 10) % 10;
  }

  /** The same rule as for record numbers. */
  private static String withCheckOf10(String digits) {
    return Idn.complete(digits).replace('X', 'x');
  }

  @Override
  public String asTerm(String folded) {
    return compact(withoutSource(folded));
  }
}
