package picaterm.exchange.pica;

import java.io.IOException;
import java.io.OutputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.exchange.TextInput;
import picaterm.exchange.TextLine;
import picaterm.exchange.io.FieldParser;
import picaterm.exchange.io.FormatReader;
import picaterm.exchange.io.FormatWriter;
import picaterm.exchange.io.PlainShortcut;
import picaterm.exchange.io.RecordBuilder;
import picaterm.exchange.io.Separators;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.text.Message;

/**
 * Normalized PICA+: a record a line, 1F before each subfield and 1E after each field.
 *
 * <p>Also read: 1E before each field instead, and a padded IDN, perhaps with ILN and EPN, before
 * the first field. Those are not stored, because they may lack their check character.
 */
public final class Normalized implements FormatReader, FormatWriter {
  private static final Pattern FIELD = Pattern.compile("[0-9]\\S{3}(/[0-9]{1,3})?[\\h+-]?\\x1F");
  private static final Pattern LEADER = Pattern.compile("[\\h0-9Xx]*+\\x1E");

  private final FieldParser fields = new FieldParser(Separators.SUBFIELD, false, this::carries);
  private final PlainShortcut shortcut = new PlainShortcut();
  private boolean producerEndsFields;

  @Override
  public long evidence(String head) {
    return FIELD.matcher(head).results().count();
  }

  @Override
  public boolean read(TextInput input, RecordBuilder draft) {
    TextLine line = input.nextFilledLine();
    if (line == null) {
      return false;
    }
    if (draft.admit(line)) {
      parse(line, draft);
    }
    return true;
  }

  /** Writes some of the next records as PICA Plain, each after an empty line; says how many. */
  public int copyAsPlain(TextInput input, OutputStream out) throws IOException {
    return producerEndsFields ? input.copyLines(shortcut, out) : 0;
  }

  private void parse(TextLine line, RecordBuilder draft) {
    String text = line.text();
    int start = leaderEnd(text);
    boolean led = start > 0;
    if (led) {
      draft.ledBy(text.substring(0, start - 1).strip().split("\\h", 2)[0]);
    }
    for (int end; (end = text.indexOf(Separators.FIELD_END, start)) >= 0; start = end + 1) {
      fields.parse(line, start, end, draft);
    }
    if (line.skipBlanks(start, text.length()) == text.length()) {
      producerEndsFields = true;
    } else {
      fields.parse(line, start, text.length(), draft);
      // Dumps that lead each level of a record with its IDN may end their last copy without 1E.
      if (producerEndsFields && !(led && draft.holdsOnlyHoldings())) {
        draft.error(line, text.length(), Message.of("exchange.cut-off"));
      } else if (!led || producerEndsFields) {
        draft.warning(line, text.length(), Message.of("exchange.no-field-end"));
      }
    }
  }

  /** 0 without a leader, as when a subfield comes before the first 1E. */
  private static int leaderEnd(String line) {
    int subfield = line.indexOf(Separators.SUBFIELD);
    if (subfield >= 0 && subfield < line.indexOf(Separators.FIELD_END)) {
      return 0;
    }
    Matcher leader = LEADER.matcher(line);
    return leader.lookingAt() ? leader.end() : 0;
  }

  @Override
  public boolean carries(int codePoint) {
    return !Separators.isStructure(codePoint);
  }

  @Override
  public String write(PicaRecord record) {
    return fields(record).append('\n').toString();
  }

  static StringBuilder fields(PicaRecord record) {
    StringBuilder text = new StringBuilder(2048);
    for (Field field : record.fields()) {
      append(field, text).append(Separators.FIELD_END);
    }
    return text;
  }

  static StringBuilder append(Field field, StringBuilder text) {
    text.append(field.tag()).append(' ');
    for (Subfield subfield : field.subfields()) {
      text.append(Separators.SUBFIELD).append(subfield.code()).append(subfield.value());
    }
    return text;
  }
}
