package picaterm.workstation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.text.Line;
import picaterm.text.Refusal;
import picaterm.text.Span;
import picaterm.text.Style;
import picaterm.text.Unicode;

/**
 * What {@code ers} does to a record's PICA3 lines. Expansions are neither searched nor changed.
 *
 * @param field a PICA3 number, in which X stands for any digit; {@code *} for all fields
 */
record Replacement(Kind kind, String field, String old, String replacement) {
  enum Kind {
    REPLACE,
    ADD,
    DELETE
  }

  private static final String QUOTED = "\"((?:[^\"]|\"\")*+)\"";
  private static final Pattern SYNTAX =
      Pattern.compile("(?:([+-]) *)?(\\*|[\\dXx]{3,4})(?: +" + QUOTED + ")?(?: +" + QUOTED + ")?");

  /** Reads {@code 4000 "old" "new"}, {@code + 4201 "text"} or {@code - 4201 ["text"]}. */
  static Replacement parse(String text) {
    Matcher matcher = SYNTAX.matcher(Unicode.nfc(text));
    if (matcher.matches()) {
      String field = matcher.group(2).toUpperCase(Locale.ROOT);
      String first = matcher.group(3) == null ? "" : matcher.group(3).replace("\"\"", "\"");
      String second = matcher.group(4) == null ? "" : matcher.group(4).replace("\"\"", "\"");
      boolean both = matcher.group(4) != null;
      boolean exact = field.matches("\\d+");
      if ("-".equals(matcher.group(1)) && !both && (!field.equals("*") || !first.isEmpty())) {
        return new Replacement(Kind.DELETE, field, first, "");
      }
      if ("+".equals(matcher.group(1)) && !both && exact && !first.isEmpty()) {
        return new Replacement(Kind.ADD, field, "", first);
      }
      if (matcher.group(1) == null && both && !first.isEmpty()) {
        return new Replacement(Kind.REPLACE, field, first, second);
      }
      if (matcher.group(1) == null && exact && first.isEmpty() && !second.isEmpty()) {
        return new Replacement(Kind.ADD, field, "", second);
      }
    }
    throw new Refusal("workstation.replace.syntax");
  }

  /** Title fields are not added to authority records, nor the other way round. */
  boolean suits(boolean authority) {
    return field.equals("*") || authority == (field.length() == 3);
  }

  List<String> apply(List<Line> lines) {
    List<String> result = new ArrayList<>();
    for (Line line : lines) {
      String number = line.text().split(" ", 2)[0];
      boolean meant = field.equals("*") || number.matches(field.replace("X", "\\d"));
      String content = typed(line).substring(Math.min(typed(line).length(), number.length() + 1));
      if (!meant || kind == Kind.ADD || !content.contains(old)) {
        result.add(line.text());
      } else if (kind == Kind.REPLACE) {
        result.add(number + " " + content.replace(old, replacement));
      }
    }
    return kind == Kind.ADD ? added(lines, result) : result;
  }

  /** A field of a copy goes into each copy, any other after the last line. No line is doubled. */
  private List<String> added(List<Line> lines, List<String> texts) {
    String line = field + " " + replacement;
    boolean toCopies = field.matches("480\\d|[78]\\d{3}");
    List<String> result = new ArrayList<>();
    boolean lacking = !toCopies;
    for (int i = 0; i < texts.size(); i++) {
      if (texts.get(i).matches("(70\\d\\d|E\\d{3}) .*")) {
        if (lacking) {
          result.add(line);
        }
        lacking = toCopies;
      }
      lacking &= !typed(lines.get(i)).equals(line);
      result.add(texts.get(i));
    }
    if (lacking) {
      result.add(line);
    }
    return result;
  }

  private static String typed(Line line) {
    return new Line(
            line.spans().stream().filter((Span span) -> span.style() != Style.EXPANSION).toList())
        .text();
  }
}
