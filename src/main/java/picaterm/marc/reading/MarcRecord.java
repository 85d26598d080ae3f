package picaterm.marc.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.marc4j.marc.ControlField;
import org.marc4j.marc.DataField;
import org.marc4j.marc.Record;
import org.marc4j.marc.Subfield;

/**
 * A MARC record as it was read. Unlike marc4j's it has no object for each subfield, which makes it
 * much cheaper to build.
 *
 * @param leader 24 characters
 */
public record MarcRecord(String leader, List<Control> controls, List<Data> fields) {
  /** A control field, 001 to 009. */
  public record Control(String tag, String value) {}

  /** A data field, with a value for each code. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Data(
      String tag, char firstIndicator, char secondIndicator, char[] codes, String[] values) {
    /** The first value with this code, or "". */
    public String first(char code) {
      for (int i = 0; i < codes.length; i++) {
        if (codes[i] == code) {
          return values[i];
        }
      }
      return "";
    }
  }

  public static MarcRecord of(Record marc) {
    List<Control> controls = new ArrayList<>();
    for (ControlField field : marc.getControlFields()) {
      controls.add(new Control(field.getTag(), Objects.requireNonNullElse(field.getData(), "")));
    }
    List<Data> fields = new ArrayList<>();
    for (DataField field : marc.getDataFields()) {
      List<Subfield> subfields = field.getSubfields();
      char[] codes = new char[subfields.size()];
      String[] values = new String[codes.length];
      for (int i = 0; i < codes.length; i++) {
        codes[i] = subfields.get(i).getCode();
        values[i] = Objects.requireNonNullElse(subfields.get(i).getData(), "");
      }
      fields.add(
          new Data(field.getTag(), field.getIndicator1(), field.getIndicator2(), codes, values));
    }
    return new MarcRecord(marc.getLeader().marshal(), controls, fields);
  }

  /** Whether leader/06 is that of a holdings record. */
  public static boolean isHoldings(char type) {
    return "uvxy".indexOf(type) >= 0;
  }

  /** Leader/05. */
  public char status() {
    return leader.charAt(5);
  }

  /** Leader/06. */
  public char type() {
    return leader.charAt(6);
  }

  /** The value of the first control field with this tag, or "". */
  public String control(String tag) {
    for (int i = 0; i < controls.size(); i++) {
      if (controls.get(i).tag().equals(tag)) {
        return controls.get(i).value();
      }
    }
    return "";
  }
}
