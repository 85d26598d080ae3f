package picaterm.exchange.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import picaterm.exchange.Source;
import picaterm.exchange.TextLine;
import picaterm.record.Field;
import picaterm.record.Subfield;
import picaterm.record.Tag;
import picaterm.text.Message;

/**
 * Reads a tag and its marked subfields, and goes on after a fault so that all are found. Blanks
 * around the tag do not count; values are never trimmed. For one thread.
 */
public final class FieldParser {
  private static final int LONGEST_QUOTE = 20;
  private static final char NO_BREAK_SPACE = '\u00A0';

  /** PICA Patch marks a field before its tag in Plain, and after it in normalized PICA+. */
  private static final Pattern PATCH =
      Pattern.compile("[+-]\\h*+[012]\\d\\d[A-Z@]|[012]\\d\\d[A-Z@](/\\d++)?[+-]\\x1F");

  private final char mark;
  private final boolean markIsDoubled;
  private final IntPredicate allowedControl;
  private final KnownTags tags = new KnownTags();

  /** The subfields of the field that is being read. */
  private final List<Subfield> found = new ArrayList<>();

  /**
   * Makes a parser for one way of marking subfields.
   *
   * @param markIsDoubled whether two marks stand for the character itself
   * @param allowedControl the control characters that a value may hold
   */
  public FieldParser(char mark, boolean markIsDoubled, IntPredicate allowedControl) {
    this.mark = mark;
    this.markIsDoubled = markIsDoubled;
    this.allowedControl = allowedControl;
  }

  /** Adds the field between the two offsets to the draft, or what is wrong with it. */
  public void parse(TextLine line, int from, int to, RecordBuilder draft) {
    String text = line.text();
    int start = line.skipBlanks(from, to);
    int at = start;
    while (at < to && text.charAt(at) != mark && !TextLine.isBlank(text.charAt(at))) {
      at++;
    }
    KnownTags.Written known = tags.at(text, start, at);
    String written = known.text();
    Optional<Tag> tag = known.tag();
    if (tag.isEmpty()) {
      if (PATCH.matcher(text).region(start, to).lookingAt()) {
        draft.refuseAsPatch(line.number(), start + 1);
        return;
      }
      draft.error(line, start, Message.of("exchange.bad-tag", quote(written)));
    }
    if (at < to && text.charAt(at) == NO_BREAK_SPACE) {
      int inValue = text.substring(at, to).indexOf(NO_BREAK_SPACE, line.skipBlanks(at, to) - at);
      if (inValue >= 0) {
        draft.warning(line, at + inValue, Message.of("exchange.blanks-replaced", quote(written)));
      }
    }
    at = line.skipBlanks(at, to);
    if (at == to || text.charAt(at) != mark) {
      if (tag.isPresent()) {
        draft.error(line, at, Message.of("exchange.no-subfield", written, markName()));
      }
      return;
    }
    List<Subfield> subfields = subfields(line, at, to, quote(written), draft);
    if (tag.isPresent() && !subfields.isEmpty()) {
      int first = at;
      draft.add(
          new Field(tag.get(), subfields),
          new Source.Origin(
              line.number(),
              index -> line.column(index < 0 ? start : valueStart(first, subfields, index))));
    }
  }

  private int valueStart(int first, List<Subfield> subfields, int index) {
    int at = first + 2;
    for (Subfield earlier : subfields.subList(0, index)) {
      at +=
          earlier.value().length()
              + 2
              + (markIsDoubled ? (int) earlier.value().chars().filter(c -> c == mark).count() : 0);
    }
    return at;
  }

  private List<Subfield> subfields(
      TextLine line, int from, int to, String tag, RecordBuilder draft) {
    String text = line.text();
    found.clear();
    int at = from;
    while (at < to) {
      if (at + 1 == to) {
        draft.error(line, at, withAdvice(Message.of("exchange.no-code", tag, markName())));
        break;
      }
      int code = text.codePointAt(at + 1);
      if (!Subfield.isCode(code)) {
        draft.error(
            line,
            at + 1,
            withAdvice(Message.of("exchange.bad-code", tag, Character.toString(code))));
      }
      int end = valueEnd(line, at + 2, to, tag, draft);
      if (Subfield.isCode(code)) {
        found.add(new Subfield((char) code, unescaped(text.substring(at + 2, end))));
      }
      at = end;
    }
    return switch (found.size()) {
      case 1 -> List.of(found.get(0));
      case 2 -> List.of(found.get(0), found.get(1));
      default -> List.copyOf(found);
    };
  }

  private int valueEnd(TextLine line, int from, int to, String tag, RecordBuilder draft) {
    String text = line.text();
    for (int at = from; at < to; at++) {
      char c = text.charAt(at);
      if (c == mark) {
        if (!markIsDoubled || at + 1 == to || text.charAt(at + 1) != mark) {
          return at;
        }
        at++;
      } else if (c < ' ' && !allowedControl.test(c)) {
        draft.error(line, at, Message.of("exchange.stray-control", tag, "%02X".formatted((int) c)));
      }
    }
    return to;
  }

  private String unescaped(String value) {
    return markIsDoubled && value.indexOf(mark) >= 0
        ? value.replace("" + mark + mark, "" + mark)
        : value;
  }

  private Message withAdvice(Message fault) {
    return markIsDoubled ? Message.of("exchange.double-the-mark", fault, mark) : fault;
  }

  private String markName() {
    return mark < ' ' ? "%02X".formatted((int) mark) : String.valueOf(mark);
  }

  public static String quote(String text) {
    return text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "…";
  }
}
