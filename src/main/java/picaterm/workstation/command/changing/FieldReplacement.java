package picaterm.workstation.command.changing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.record.Field;
import picaterm.record.Level;
import picaterm.record.PicaRecord;
import picaterm.record.Tag;
import picaterm.record.internal.SystemFields;
import picaterm.text.Line;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.Span;
import picaterm.text.Style;
import picaterm.text.Unicode;
import picaterm.text.internal.SizeLimits;

/**
 * What {@code ers} does to a record's PICA3 lines. Expansions are neither searched nor changed.
 *
 * @param field a PICA3 number, in which X stands for any digit; {@code *} for all fields
 */
record FieldReplacement(Kind kind, String field, String old, String replacement) {
  enum Kind {
    REPLACE,
    ADD,
    DELETE
  }

  private static final String QUOTED = "\"((?:[^\"]|\"\")*+)\"";
  private static final String FIELD = "(?:([+-]) *)?(\\*|[\\dXx]{3,4})";
  private static final Pattern SYNTAX =
      Pattern.compile(FIELD + "(?: +" + QUOTED + ")?(?: +" + QUOTED + ")?");

  /** A text without quotes, or in others: {@code 4030 Lipzig}, {@code 4030 "Lipzig" „Leipzig“}. */
  private static final Pattern UNQUOTED = Pattern.compile(FIELD + "(?: +" + QUOTED + ")? +[^\" ]");

  /** A copy that came without 208@ has only the number there. */
  private static final Pattern COPY_HEAD = Pattern.compile("(70\\d\\d|E\\d{3})( .*)?");

  /** Reads {@code 4000 "old" "new"}, {@code + 4201 "text"} or {@code - 4201 ["text"]}. */
  static FieldReplacement parse(String text) {
    Matcher matcher = SYNTAX.matcher(Unicode.nfc(text));
    if (matcher.matches()) {
      String field = matcher.group(2).toUpperCase(Locale.ROOT);
      String first = matcher.group(3) == null ? "" : matcher.group(3).replace("\"\"", "\"");
      String second = matcher.group(4) == null ? "" : matcher.group(4).replace("\"\"", "\"");
      boolean both = matcher.group(4) != null;
      boolean exact = field.matches("\\d+");
      if ("-".equals(matcher.group(1)) && !both && (!field.equals("*") || !first.isEmpty())) {
        return new FieldReplacement(Kind.DELETE, field, first, "");
      }
      if ("+".equals(matcher.group(1)) && !both && exact && !first.isEmpty()) {
        return new FieldReplacement(Kind.ADD, field, "", first);
      }
      if (matcher.group(1) == null && both && !first.isEmpty()) {
        return new FieldReplacement(Kind.REPLACE, field, first, second);
      }
      if (matcher.group(1) == null && exact && first.isEmpty() && !second.isEmpty()) {
        return new FieldReplacement(Kind.ADD, field, "", second);
      }
    }
    throw new Refusal(
        UNQUOTED.matcher(text).lookingAt()
            ? "workstation.replace.unquoted"
            : "workstation.replace.syntax");
  }

  /** Title fields are not added to authority records, nor the other way round. */
  boolean suits(boolean authority) {
    return field.equals("*") || authority == (field.length() == 3);
  }

  /** Refuses, before it makes them, lines that would grow by more than a whole record may have. */
  List<String> apply(PicaRecord record, List<Line> lines, Directory directory) {
    List<String> result = new ArrayList<>();
    long growth = 0;
    for (Line line : lines) {
      String text = line.text();
      String number = numberOf(text);
      boolean meant = kind != Kind.ADD && isMeant(number);
      Line typed = meant ? typed(line) : line;
      List<Integer> places = meant ? places(typed, number.length() + 1) : List.of();
      if (places.isEmpty() && !(meant && kind == Kind.DELETE && old.isEmpty())) {
        result.add(text);
      } else if (kind == Kind.REPLACE) {
        growth += (long) places.size() * (replacement.length() - old.length());
        Optional<Message> excess = SizeLimits.RECORD.exceededBy(0, growth);
        if (excess.isPresent()) {
          throw new Refusal(
              "exchange.not-stored",
              Message.verbatim("IDN " + record.idn().orElse("?")),
              excess.get());
        }
        result.add(replaced(typed.text(), places));
      }
    }
    return kind == Kind.ADD ? added(lines, result, directory) : result;
  }

  /**
   * The tags of the fields that it may change, add or delete.
   *
   * @param lines asked for only where all fields are searched
   */
  List<Tag> tagsIn(PicaRecord record, Supplier<List<Line>> lines, Directory directory) {
    List<Tag> tags = new ArrayList<>();
    if (kind == Kind.ADD) {
      tags.add(tagOf(field, directory));
    } else if (field.equals("*")) {
      for (Line line : lines.get()) {
        if (typed(line).text().contains(old)) {
          tags.add(tagOf(numberOf(line.text()), directory));
        }
      }
    } else {
      for (Field each : record.fields()) {
        Optional<FieldDefinition> definition = directory.of(each);
        if (definition.isPresent() && isMeant(definition.get().number())) {
          tags.add(each.tag());
        }
      }
    }
    return tags;
  }

  /** A number that is unknown counts as the record type's, on which all lines depend. */
  private static Tag tagOf(String number, Directory directory) {
    return directory
        .byNumber(number)
        .map(FieldDefinition::tag)
        .or(() -> Tag.parse(number))
        .orElseGet(() -> Tag.of(SystemFields.TYPE));
  }

  private static String numberOf(String line) {
    int blank = line.indexOf(' ');
    return blank < 0 ? line : line.substring(0, blank);
  }

  private boolean isMeant(String number) {
    boolean same = number.length() == field.length();
    for (int i = 0; same && i < number.length(); i++) {
      char digit = number.charAt(i);
      same = field.charAt(i) == 'X' ? digit >= '0' && digit <= '9' : digit == field.charAt(i);
    }
    return same || field.equals("*");
  }

  private String replaced(String text, List<Integer> places) {
    StringBuilder changed = new StringBuilder();
    int from = 0;
    for (int place : places) {
      changed.append(text, from, place).append(replacement);
      from = place + old.length();
    }
    return changed.append(text, from, text.length()).toString();
  }

  /** Where the old text stands. Digits that happen to be part of an IDN are not meant. */
  private List<Integer> places(Line line, int from) {
    List<Integer> places = new ArrayList<>();
    String text = line.text();
    int at = old.isEmpty() ? -1 : text.indexOf(old, from);
    while (at >= 0) {
      boolean meant = !line.cutsLink(at, at + old.length());
      if (meant) {
        places.add(at);
      }
      at = text.indexOf(old, at + (meant ? old.length() : 1));
    }
    return places;
  }

  /** A field of a copy goes into each copy, any other after the last line. No line is doubled. */
  private List<String> added(List<Line> lines, List<String> texts, Directory directory) {
    String line = field + " " + replacement;
    boolean toCopies =
        directory.byNumber(field).filter(known -> known.tag().level() == Level.COPY).isPresent();
    List<String> result = new ArrayList<>();
    boolean lacking = !toCopies;
    Matcher head = COPY_HEAD.matcher("");
    for (int i = 0; i < texts.size(); i++) {
      if (head.reset(texts.get(i)).matches()) {
        if (lacking) {
          result.add(line);
        }
        lacking = toCopies;
      }
      lacking &= !(texts.get(i).startsWith(field) && typed(lines.get(i)).text().equals(line));
      result.add(texts.get(i));
    }
    if (lacking) {
      result.add(line);
    }
    return result;
  }

  private static Line typed(Line line) {
    List<Span> spans = new ArrayList<>();
    for (Span span : line.spans()) {
      if (span.style() != Style.EXPANSION) {
        spans.add(span);
      }
    }
    return spans.size() == line.spans().size() ? line : new Line(spans);
  }
}
