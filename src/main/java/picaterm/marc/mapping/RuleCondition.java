package picaterm.marc.mapping;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * One condition of a mapping rule, such as {@code !$S=o|p}: a subject, perhaps the values that it
 * must have, and perhaps a negation. Each direction knows what its subjects stand for.
 *
 * @param literal the value, if only one is accepted
 */
public record RuleCondition(
    boolean negated, String subject, Predicate<String> accepts, Optional<String> literal) {
  private static final Pattern WORDS = Pattern.compile("[\\w#|:-]+");

  /** The conditions in a cell, which blanks separate; "-" is none. */
  static List<RuleCondition> all(String cell) {
    return Arrays.stream(cell.split(" "))
        .filter(word -> !word.isEmpty() && !word.equals("-"))
        .map(RuleCondition::of)
        .toList();
  }

  static RuleCondition of(String text) {
    boolean negated = text.startsWith("!");
    int equals = text.indexOf('=');
    String subject = text.substring(negated ? 1 : 0, equals < 0 ? text.length() : equals);
    if (equals < 0) {
      return new RuleCondition(negated, subject, any -> true, Optional.empty());
    }
    String values = text.substring(equals + 1);
    if (!WORDS.matcher(values).matches()) {
      return new RuleCondition(
          negated, subject, Pattern.compile(values).asMatchPredicate(), Optional.empty());
    }
    Set<String> words = Set.copyOf(Arrays.asList(values.split("\\|")));
    return new RuleCondition(
        negated, subject, words::contains, Optional.of(values).filter(any -> words.size() == 1));
  }

  /** Whether the subject is a subfield, {@code $a}, or one of several, {@code $[nop]}. */
  public boolean isAboutSubfields() {
    return subject.charAt(0) == '$';
  }

  public boolean names(char code) {
    return subject.indexOf(code) > 0;
  }
}
