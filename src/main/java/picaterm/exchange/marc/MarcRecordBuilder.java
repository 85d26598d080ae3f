package picaterm.exchange.marc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picaterm.exchange.io.FieldParser;
import picaterm.exchange.io.RecordBuilder;
import picaterm.marc.reading.MarcRecord;
import picaterm.record.Diagnostic;
import picaterm.text.Message;

/** A MARC record while it is read. Checks what ISO 2709 and MARCXML have in common. */
final class MarcRecordBuilder {
  static final int LEADER = 24;

  /** One string for each tag of three digits, so that its hash is worked out only once. */
  private static final String[] TAGS =
      IntStream.range(1000, 2000)
          .mapToObj(n -> Integer.toString(n).substring(1).intern())
          .toArray(String[]::new);

  private final RecordBuilder draft;
  private final List<MarcRecord.Control> controls = new ArrayList<>();
  private final List<MarcRecord.Data> fields = new ArrayList<>(32);
  private final List<String> notCarried = new ArrayList<>();
  private @Nullable String leader;
  private boolean hasNumber;
  private char type = ' ';

  // The data field that is being read. It has no tag if that is faulty.
  private @Nullable String fieldTag;
  private char firstIndicator;
  private char secondIndicator;
  private char[] codes = new char[16];
  private String[] values = new String[codes.length];
  private int size;

  private int line;
  private int column;

  MarcRecordBuilder(RecordBuilder draft, int line, int column) {
    this.draft = draft;
    draft.begin(line, column);
    at(line, column);
  }

  /** The tag with this number, from 0 to 999. */
  static String tag(int number) {
    return TAGS[number];
  }

  /** Sets the place of the faults that follow. */
  void at(int faultLine, int faultColumn) {
    line = faultLine;
    column = faultColumn;
  }

  void fault(Message message) {
    draft.note(Diagnostic.error(line, column, message));
  }

  /** Missing blanks at the end are added. */
  void leader(String text) {
    String whole =
        text.length() == LEADER ? text : (text + " ".repeat(LEADER)).substring(0, LEADER);
    if (leader != null) {
      fault(Message.of("exchange.marc-twice", "Leader"));
    } else if (whole.charAt(6) < 'a' || whole.charAt(6) > 'z') {
      fault(Message.of("exchange.marc-bad-leader", FieldParser.quote(text)));
    } else {
      type = whole.charAt(6);
    }
    leader = whole;
  }

  /** Some systems add fields of their own without subfields, such as {@code FMT}. */
  void controlField(String tag, String value) {
    if (!isTag(tag)) {
      return;
    }
    if (tag.equals("001") && hasNumber) {
      fault(Message.of("exchange.marc-twice", tag));
    } else if (tag.startsWith("00") && Character.isDigit(tag.charAt(2)) && !tag.equals("000")) {
      boolean code = tag.equals("001") || tag.equals("003") || tag.equals("004");
      controls.add(new MarcRecord.Control(tag, code ? value.strip() : value));
      hasNumber |= tag.equals("001");
      if (tag.equals("001") && !value.isBlank()) {
        draft.numbered(FieldParser.quote(value.strip()));
      }
    } else if (tag.chars().allMatch(Character::isDigit) && value.length() > 2) {
      fault(Message.of("exchange.empty-field", tag));
    } else {
      notCarried.add(tag);
    }
  }

  void beginField(String tag, char indicator1, char indicator2) {
    fieldTag = isTag(tag) ? tag : null;
    firstIndicator = indicator1;
    secondIndicator = indicator2;
    size = 0;
  }

  /** An empty subfield says nothing, and is left out. */
  void subfield(String code, String value) {
    if (code.length() == 1) {
      subfield(code.charAt(0), value);
    } else {
      refuseCode(code, value);
    }
  }

  void subfield(char code, String value) {
    if (code <= ' ' || code > '~') {
      refuseCode(String.valueOf(code), value);
    } else if (!value.isBlank()) {
      if (size == codes.length) {
        codes = Arrays.copyOf(codes, 2 * size);
        values = Arrays.copyOf(values, 2 * size);
      }
      codes[size] = code;
      values[size++] = value;
    }
  }

  private void refuseCode(String code, String value) {
    if (fieldTag != null && !value.isBlank()) {
      fault(Message.of("exchange.bad-code", fieldTag, FieldParser.quote(code)));
    }
  }

  void endField() {
    if (fieldTag != null && size > 0) {
      fields.add(
          new MarcRecord.Data(
              fieldTag,
              firstIndicator,
              secondIndicator,
              Arrays.copyOf(codes, size),
              Arrays.copyOf(values, size)));
    }
    fieldTag = null;
  }

  /** The record, unless it has a fault. */
  Optional<MarcRecord> finish() {
    if (draft.hasErrors()) {
      return Optional.empty();
    } else if (leader == null) {
      fault(Message.of("exchange.marc-no-leader"));
      return Optional.empty();
    }
    return Optional.of(new MarcRecord(leader, controls, fields));
  }

  /** Also of a broken record, if its leader could be read. */
  boolean isHoldings() {
    return MarcRecord.isHoldings(type);
  }

  List<String> notCarried() {
    return notCarried;
  }

  private boolean isTag(String tag) {
    boolean sound = tag.length() == 3;
    for (int i = 0; sound && i < 3; i++) {
      sound = tag.charAt(i) <= 'z' && Character.isLetterOrDigit(tag.charAt(i));
    }
    if (!sound) {
      fault(Message.of("exchange.marc-bad-tag", FieldParser.quote(tag)));
    }
    return sound;
  }
}
