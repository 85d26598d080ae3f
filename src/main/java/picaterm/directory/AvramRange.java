package picaterm.directory;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Avram's ranges of occurrences, counters, positions and PICA3 numbers. */
final class AvramRange {
  private static final Pattern RANGE = Pattern.compile("(E?)([0-9]{1,4})(?:-\\1([0-9]{1,4}))?");

  private AvramRange() {}

  /** "01-03" as 01, 02, 03. Nothing for a text that is no range, or that counts down. */
  static List<String> members(String text) {
    Matcher range = RANGE.matcher(text);
    List<String> all = new ArrayList<>();
    if (range.matches()) {
      int first = Integer.parseInt(range.group(2));
      int last = range.group(3) == null ? first : Integer.parseInt(range.group(3));
      for (int number = first; number <= last; number++) {
        all.add(range.group(1) + padded(number, range.group(2).length()));
      }
    }
    return all;
  }

  static String padded(int number, int width) {
    String digits = Integer.toString(number);
    return "0".repeat(Math.max(0, width - digits.length())) + digits;
  }
}
