package picaterm.pica3;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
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
  private final List<Span> spans = new ArrayList<>();
  private final List<Fault> faults = new ArrayList<>();
  private int position;

  /** Reads the number or tag, and stops where the content begins. */
  ScannedLine(String text) {
    this.text = text;
    take(skip(0, ScannedLine::setsOffNumber), Style.PLAIN);
    number = take(skip(position, c -> !setsOffNumber(c)), Style.NUMBER);
    take(skip(Math.min(position + 1, text.length()), c -> isBlank((char) c)), Style.PLAIN);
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
    if (!taken.isEmpty()) {
      spans.add(new Span(taken, style));
    }
    position = end;
    return taken;
  }

  void add(char code, String value, int offset) {
    placed.add(new Placed(new Subfield(code, value), offset));
  }

  /** The subfields found, for the parser to arrange. */
  List<Placed> placed() {
    return placed;
  }

  List<Subfield> subfields() {
    return placed.stream().map(Placed::subfield).toList();
  }

  void report(Severity severity, int offset, Message message) {
    faults.add(new Fault(severity, offset, message));
  }

  boolean hasError() {
    return faults.stream().anyMatch(fault -> fault.severity() == Severity.ERROR);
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
    take(text.length(), Style.PLAIN);
    return new Line(spans);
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
  private static boolean setsOffNumber(int c) {
    return isBlank((char) c) || Character.getType(c) == Character.SPACE_SEPARATOR;
  }

  private int skip(int from, IntPredicate skipped) {
    int at = from;
    while (at < text.length() && skipped.test(text.charAt(at))) {
      at++;
    }
    return at;
  }
}
