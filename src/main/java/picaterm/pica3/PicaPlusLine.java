package picaterm.pica3;

import picaterm.record.Field;
import picaterm.record.Subfield;
import picaterm.text.Message;
import picaterm.text.Severity;
import picaterm.text.Style;

/** A field as a PICA+ line, {@code 021A $aMoos$hRoman}. Every field can be written so. */
final class PicaPlusLine {
  /** The mark in lines pasted from WinIBW, where a dollar sign is text. */
  private static final char FLORIN = 'ƒ';

  private PicaPlusLine() {}

  static String write(Field field) {
    StringBuilder line = new StringBuilder().append(field.tag()).append(' ');
    for (Subfield subfield : field.subfields()) {
      line.append('$').append(subfield.code()).append(Escapes.strict(subfield.value()));
    }
    return line.toString();
  }

  static ScannedLine parse(ScannedLine line) {
    String text = line.text();
    char mark = text.startsWith(String.valueOf(FLORIN), line.position()) ? FLORIN : '$';
    int start = line.position();
    String stray = line.take(valueEnd(text, start, mark), Style.PLAIN);
    if (!stray.isEmpty()) {
      line.report(
          Severity.ERROR,
          start,
          Message.of("pica3.code-expected", line.number(), ScannedLine.quoted(stray)));
    }
    while (line.position() < text.length()) {
      int at = line.position();
      int from = at + 1 < text.length() ? text.offsetByCodePoints(at, 2) : text.length();
      char code = text.charAt(from - 1);
      if (Subfield.isCode(code)) {
        line.pass(from, Style.CONTROL);
        int end = valueEnd(text, from, mark);
        String value = line.take(end, style(code, text.substring(from, end)));
        line.add(code, mark == FLORIN ? value : Escapes.resolved(value), from);
      } else {
        line.report(
            Severity.ERROR,
            from - 1,
            Message.of("pica3.bad-code", line.number(), text.substring(at, from)));
        line.pass(valueEnd(text, from, mark), Style.PLAIN);
      }
    }
    return line;
  }

  /** The style of a value that follows its code. */
  static Style style(char code, String value) {
    if (code == '9' && LinkedField.isNumber(value)) {
      return Style.LINK;
    }
    return code == '8' ? Style.EXPANSION : Style.PLAIN;
  }

  private static int valueEnd(String text, int from, char mark) {
    int at = from;
    while (at < text.length()) {
      int escape = mark == FLORIN ? 0 : Escapes.lengthAt(text, at);
      if (escape == 0 && text.charAt(at) == mark) {
        break;
      }
      at += Math.max(1, escape);
    }
    return at;
  }
}
