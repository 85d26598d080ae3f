package picaterm.marc.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import picaterm.record.Field;
import picaterm.record.Subfield;
import picaterm.record.Tag;
import picaterm.text.internal.Digits;

/** The numbers and dates in the control fields of an authority or holdings record. */
record ControlValues(MarcRecord marc) {
  private static final Set<String> READ = Set.of("001", "003", "004", "005", "008");

  /** The field's content, or "". */
  String value(String tag) {
    return marc.control(tag).strip();
  }

  /** A position of 008, or a blank. */
  char element(int position) {
    String elements = marc.control("008");
    return position < elements.length() ? elements.charAt(position) : ' ';
  }

  boolean isFromDnb() {
    return value("003").equals("DE-101");
  }

  /** {@code (DE-627)1234567}; the number alone if 003 is missing. */
  String withSource(String number) {
    String source = value("003");
    return source.isEmpty() ? number : "(" + source + ")" + number;
  }

  /** 008/00-05 as dd-mm-yy. */
  Optional<String> dayOfEntry() {
    String elements = marc.control("008");
    return Digits.standAt(elements, 0, 6) && !elements.startsWith("000000")
        ? Optional.of(day(elements, 0))
        : Optional.empty();
  }

  /** 005 as a stamp with this tag, with the prefix before its day. */
  Optional<Field> changed(String tag, String prefix) {
    String time = value("005");
    return Digits.standAt(time, 0, 14) ? Optional.of(stamp(tag, prefix, time)) : Optional.empty();
  }

  /** The tags of the control fields that are not read, in a list that may be added to. */
  List<String> others() {
    return others(marc, READ);
  }

  static List<String> others(MarcRecord marc, Set<String> read) {
    List<String> tags = new ArrayList<>();
    for (MarcRecord.Control field : marc.controls()) {
      if (!read.contains(field.tag())) {
        tags.add(field.tag());
      }
    }
    return tags;
  }

  /** A stamp for a time as 005 has it, with the prefix before its day. */
  static Field stamp(String tag, String prefix, String time) {
    return new Field(
        new Tag(tag, ""),
        List.of(
            new Subfield('0', prefix + day(time, 2)),
            new Subfield('t', pairs(time, 8, 2, ':') + ".000")));
  }

  /** The digits yymmdd from this place on as dd-mm-yy. */
  static String day(String digits, int year) {
    return pairs(digits, year + 4, -2, '-');
  }

  private static String pairs(String digits, int first, int step, char between) {
    char[] text = {0, 0, between, 0, 0, between, 0, 0};
    for (int i = 0; i < 3; i++) {
      text[3 * i] = digits.charAt(first + i * step);
      text[3 * i + 1] = digits.charAt(first + i * step + 1);
    }
    return new String(text);
  }
}
