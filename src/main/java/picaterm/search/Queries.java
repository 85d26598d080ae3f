package picaterm.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import picaterm.search.term.CompoundWord;
import picaterm.search.term.Folding;
import picaterm.text.internal.Internal;

/** Makes queries from text, in which nothing acts as a wildcard or an operator. */
public final class Queries {
  private static final int MOST_WORDS = 12;
  private static final int LONGEST = 800;

  private Queries() {}

  /** The text as one term or phrase; none if it has nothing to search for. */
  public static Optional<String> phrase(String key, String text) {
    return searchable(text) ? Optional.of(key + " \"" + escaped(text) + "\"") : Optional.empty();
  }

  /** Whatever begins with the text. */
  public static Optional<String> beginning(String key, String text) {
    return searchable(text) ? Optional.of(key + " \"" + escaped(text) + "?\"") : Optional.empty();
  }

  /** The text's first words, in any order; with {@code truncated} each may go on. */
  public static Optional<String> words(String key, String text, boolean truncated) {
    List<String> words =
        CompoundWord.split(Folding.fold(text)).stream()
            .flatMap(compound -> compound.parts().stream())
            .limit(MOST_WORDS)
            .toList();
    return words.isEmpty()
        ? Optional.empty()
        : Optional.of(
            words.stream()
                .map(word -> "\"" + escaped(word) + (truncated ? "?\"" : "\""))
                .collect(Collectors.joining(" ", key + " ", "")));
  }

  private static boolean searchable(String text) {
    return !CompoundWord.phrase(Folding.fold(text)).isEmpty();
  }

  private static String escaped(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < Math.min(text.length(), LONGEST); i++) {
      char c = text.charAt(i);
      escaped.append("\\?*!#[\"„“”".indexOf(c) < 0 ? "" : "\\").append(c);
    }
    return escaped.toString();
  }

  /** Whether the double quote at this index is part of a Hebrew word, and so no quote. */
  @Internal
  public static boolean isGershayim(String text, int index) {
    return Folding.isGershayim(text, index);
  }

  /** The text as searches compare it, for lists that are filtered by typing. */
  public static String folded(String text) {
    return Folding.fold(text);
  }
}
