package picaterm.exchange.marc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.marc4j.marc.DataField;
import org.marc4j.marc.MarcFactory;
import org.marc4j.marc.Record;
import picaterm.exchange.io.FieldParser;
import picaterm.exchange.io.RecordBuilder;
import picaterm.record.Diagnostic;
import picaterm.text.Message;

/** A MARC record while it is read. Checks what ISO 2709 and MARCXML have in common. */
final class MarcRecordBuilder {
  static final int LEADER = 24;

  private final MarcFactory factory;
  private final RecordBuilder draft;
  private final Record marc;
  private final List<String> notCarried = new ArrayList<>();
  private @Nullable DataField field;
  private boolean hasLeader;
  private char type = ' ';
  private int line;
  private int column;

  MarcRecordBuilder(MarcFactory factory, RecordBuilder draft, int line, int column) {
    this.factory = factory;
    this.draft = draft;
    marc = factory.newRecord();
    draft.begin(line, column);
    at(line, column);
  }

  /** Sets the place of the faults that follow. */
  void at(int faultLine, int faultColumn) {
    line = faultLine;
    column = faultColumn;
  }

  void fault(Message message) {
    draft.note(Diagnostic.error(line, column, message));
  }

  /** Lengths are not taken over, and missing blanks at the end are added. */
  void leader(String text) {
    String leader = (text + " ".repeat(LEADER)).substring(0, LEADER);
    if (hasLeader) {
      fault(Message.of("exchange.marc-twice", "Leader"));
    } else if (leader.charAt(6) < 'a' || leader.charAt(6) > 'z') {
      fault(Message.of("exchange.marc-bad-leader", FieldParser.quote(text)));
    } else {
      type = leader.charAt(6);
      marc.setLeader(
          factory.newLeader(
              "00000" + leader.substring(5, 10) + "2200000" + leader.substring(17, 20) + "4500"));
    }
    hasLeader = true;
  }

  /** Some systems add fields of their own without subfields, such as {@code FMT}. */
  void controlField(String tag, String value) {
    if (!isTag(tag)) {
      return;
    }
    if (tag.equals("001") && marc.getControlNumber() != null) {
      fault(Message.of("exchange.marc-twice", tag));
    } else if (tag.startsWith("00") && Character.isDigit(tag.charAt(2)) && !tag.equals("000")) {
      boolean code = tag.equals("001") || tag.equals("003") || tag.equals("004");
      marc.addVariableField(factory.newControlField(tag, code ? value.strip() : value));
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
    field = isTag(tag) ? factory.newDataField(tag, indicator1, indicator2) : null;
  }

  /** An empty subfield says nothing, and is left out. */
  void subfield(String code, String value) {
    if (field == null || value.isBlank()) {
      return;
    }
    if (code.length() == 1 && code.charAt(0) > ' ' && code.charAt(0) <= '~') {
      field.addSubfield(factory.newSubfield(code.charAt(0), value));
    } else {
      fault(Message.of("exchange.bad-code", field.getTag(), FieldParser.quote(code)));
    }
  }

  void endField() {
    if (field != null && !field.getSubfields().isEmpty()) {
      marc.getDataFields().add(field);
    }
    field = null;
  }

  /** The record, unless it has a fault. */
  Optional<Record> finish() {
    if (!hasLeader && !draft.hasErrors()) {
      fault(Message.of("exchange.marc-no-leader"));
    }
    return draft.hasErrors() ? Optional.empty() : Optional.of(marc);
  }

  /** Also of a broken record, if its leader could be read. */
  boolean isHoldings() {
    return "uvxy".indexOf(type) >= 0;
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
