package picaterm.exchange.marc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static picaterm.exchange.io.Separators.FIELD_END;
import static picaterm.exchange.io.Separators.RECORD_END;
import static picaterm.exchange.io.Separators.SUBFIELD;

import java.util.Arrays;
import java.util.Optional;
import org.marc4j.marc.ControlField;
import org.marc4j.marc.DataField;
import org.marc4j.marc.Leader;
import org.marc4j.marc.Record;
import org.marc4j.marc.Subfield;

/**
 * Lays MARC records out as ISO 2709 in UTF-8. marc4j's writer formats each number of the directory
 * as text, which costs as much as the mapping. For one thread.
 */
final class Iso2709Encoder {
  private static final int LEADER = 24;
  private static final int ENTRY = 12;
  private static final int LONGEST_FIELD = 9_999;
  private static final int LONGEST_RECORD = 99_999;

  private final byte[] bytes = new byte[LONGEST_RECORD];
  private int base;
  private int entry;
  private int fieldStart;
  private int end;
  private boolean fits;

  /** None if the record or a field is longer than the format's numbers can say. */
  Optional<byte[]> encode(Record marc) {
    entry = LEADER;
    end = LEADER + ENTRY * (marc.getControlFields().size() + marc.getDataFields().size());
    fits = true;
    put(FIELD_END);
    base = end;
    fieldStart = end;
    for (ControlField field : marc.getControlFields()) {
      put(field.getData());
      endField(field.getTag());
    }
    for (DataField field : marc.getDataFields()) {
      put(field.getIndicator1());
      put(field.getIndicator2());
      for (Subfield subfield : field.getSubfields()) {
        put(SUBFIELD);
        put(subfield.getCode());
        put(subfield.getData());
      }
      endField(field.getTag());
    }
    put(RECORD_END);
    if (!fits) {
      return Optional.empty();
    }
    leader(marc.getLeader());
    return Optional.of(Arrays.copyOf(bytes, end));
  }

  private void leader(Leader leader) {
    number(0, 5, end);
    bytes[5] = (byte) leader.getRecordStatus();
    bytes[6] = (byte) leader.getTypeOfRecord();
    ascii(7, new String(leader.getImplDefined1()) + "a22");
    number(12, 5, base);
    ascii(17, new String(leader.getImplDefined2()) + "4500");
  }

  private void endField(String tag) {
    put(FIELD_END);
    fits &= end - fieldStart <= LONGEST_FIELD;
    if (fits) {
      ascii(entry, tag);
      number(entry + 3, 4, end - fieldStart);
      number(entry + 7, 5, fieldStart - base);
    }
    entry += ENTRY;
    fieldStart = end;
  }

  private void put(char c) {
    fits &= end < LONGEST_RECORD;
    if (fits) {
      bytes[end++] = (byte) c;
    }
  }

  private void put(String value) {
    byte[] encoded = value.getBytes(UTF_8);
    fits &= end + encoded.length <= LONGEST_RECORD;
    if (fits) {
      System.arraycopy(encoded, 0, bytes, end, encoded.length);
      end += encoded.length;
    }
  }

  private void ascii(int at, String text) {
    for (int i = 0; i < text.length(); i++) {
      bytes[at + i] = (byte) text.charAt(i);
    }
  }

  private void number(int at, int digits, int value) {
    int rest = value;
    for (int i = digits - 1; i >= 0; i--, rest /= 10) {
      bytes[at + i] = (byte) ('0' + rest % 10);
    }
  }
}
