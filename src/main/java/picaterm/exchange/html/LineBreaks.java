package picaterm.exchange.html;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import picaterm.text.internal.ColumnWidth;

/** Measures text for paper of a fixed size, where nothing may be cut off. */
final class LineBreaks {
  private static final Pattern WORD = Pattern.compile("[^ -]*[ -]+|[^ -]+");
  private static final Pattern LETTER = Pattern.compile("\\X");

  private LineBreaks() {}

  /**
   * Lines of at most so many columns, which joined give the text again. A line ends after a blank
   * or hyphen; only a word that is longer than a line is split.
   */
  static List<String> lines(String text, int columns) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    for (String word : parts(WORD, text)) {
      for (String piece : width(word) > columns ? parts(LETTER, word) : List.of(word)) {
        if (!line.isEmpty() && width(line + piece) > columns) {
          lines.add(line.toString());
          line.setLength(0);
        }
        line.append(piece);
      }
    }
    if (!line.isEmpty()) {
      lines.add(line.toString());
    }
    return lines;
  }

  private static List<String> parts(Pattern part, String text) {
    return part.matcher(text).results().map(MatchResult::group).toList();
  }

  private static int width(String text) {
    return ColumnWidth.of(text.stripTrailing());
  }
}
