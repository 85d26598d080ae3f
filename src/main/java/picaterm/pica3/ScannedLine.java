package picaterm.pica3;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import picaterm.record.Diagnostic;
import picaterm.record.Subfield;
import picaterm.text.Line;
import picaterm.text.Message;
import picaterm.text.Severity;
import picaterm.text.Span;
import picaterm.text.Style;

/** One line and what a parser has found in it so far: subfields, styles and faults. */
final class ScannedLine {
  private static final int QUOTED_LENGTH = 30;

  /** A subfield and the offset of its value in the line. */
  record Placed(Subfield subfield, int offset) {}

  private record Fault(Severity severity, int offset, Message message) {}

  private final String text;
  private final String number;
  private final List<Placed> placed = new ArrayList<>();

  private final List<Fault> faults = new ArrayList<>();
  private int position;

  /** Where each styled stretch ends, and its style. */
  private int[] ends = new int[8];

  private Style[] styles = new Style[8];
  private int stretches;

  /** Reads the number or tag, and stops where the content begins. */
  ScannedLine(String text) {
    this.text = text;
    pass(skip(0, true), Style.PLAIN);
    number = take(skip(position, false), Style.NUMBER);
    int content = Math.min(position + 1, text.length());
    while (content < text.length() && isBlank(text.charAt(content))) {
      content++;
    }
    pass(content, Style.PLAIN);
  }

  String text() {
    return text;
  }

  String number() {
    return number;
  }

  int position() {
    return position;
  }

  /** Moves on to {@code end}, and returns the text passed. */
  String take(int end, Style style) {
    String taken = text.substring(position, end);
    pass(end, style);
    return taken;
  }

  /** Moves on to {@code end}. */
  void pass(int end, Style style) {
    if (end > position) {
      if (stretches == ends.length) {
        ends = Arrays.copyOf(ends, 2 * stretches);
        styles = Arrays.copyOf(styles, 2 * stretches);
      }
      ends[stretches] = end;
      styles[stretches++] = style;
    }
    position = end;
  }

  void add(char code, String value, int offset) {
    placed.add(new Placed(new Subfield(code, value), offset));
  }

  /** The subfields found, for the parser to arrange. */
  List<Placed> placed() {
    return placed;
  }

  List<Subfield> subfields() {
    Subfield[] subfields = new Subfield[placed.size()];
    for (int i = 0; i < subfields.length; i++) {
      subfields[i] = placed.get(i).subfield();
    }
    return List.of(subfields);
  }

  void report(Severity severity, int offset, Message message) {
    faults.add(new Fault(severity, offset, message));
  }

  boolean hasError() {
    return !faults.isEmpty()
        && faults.stream().anyMatch(fault -> fault.severity() == Severity.ERROR);
  }

  /** Forgets what was found in a line that turned out to say nothing. */
  void clear() {
    placed.clear();
    faults.clear();
  }

  List<Diagnostic> faults(int line) {
    return faults.stream()
        .map(
            fault ->
                new Diagnostic(fault.severity(), line, column(fault.offset()), fault.message()))
        .toList();
  }

  int column(int offset) {
    return text.codePointCount(0, offset) + 1;
  }

  /** The whole line; what no parser has taken is plain. */
  Line styled() {
    pass(text.length(), Style.PLAIN);
    Span[] spans = new Span[stretches];
    for (int i = 0; i < stretches; i++) {
      spans[i] = new Span(text.substring(i == 0 ? 0 : ends[i - 1], ends[i]), styles[i]);
    }
    return Line.of(spans);
  }

  /** The beginning of a text, short enough for a message. */
  static String quoted(String text) {
    return text.codePointCount(0, text.length()) <= QUOTED_LENGTH
        ? text
        : text.substring(0, text.offsetByCodePoints(0, QUOTED_LENGTH)) + "…";
  }

  static boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }

  /** Word processors and web pages put a no-break space there. */
  private static boolean setsOffNumber(char c) {
    return isBlank(c) || (c > 0x7F && Character.getType(c) == Character.SPACE_SEPARATOR);
  }

  private int skip(int from, boolean blanks) {
    int at = from;
    while (at < text.length() && setsOffNumber(text.charAt(at)) == blanks) {
      at++;
    }
    return at;
  }
}
