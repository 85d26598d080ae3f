package picaterm.marc.reading;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.marc4j.marc.ControlField;
import org.marc4j.marc.Record;
import picaterm.record.Field;

/** The numbers and dates in the control fields of an authority or holdings record. */
record ControlValues(Record marc) {
  private static final Set<String> READ = Set.of("001", "003", "004", "005", "008");

  /** The field's content, or "". */
  String value(String tag) {
    return content(tag).strip();
  }

  private String content(String tag) {
    for (ControlField field : marc.getControlFields()) {
      if (field.getTag().equals(tag) && field.getData() != null) {
        return field.getData();
      }
    }
    return "";
  }

  /** A position of 008, or a blank. */
  char element(int position) {
    String elements = content("008");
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
    String elements = content("008");
    return hasDigits(elements, 6) && !elements.startsWith("000000")
        ? Optional.of(day(elements, 0))
        : Optional.empty();
  }

  /** 005 as a stamp with this tag, with the prefix before its day. */
  Optional<Field> changed(String tag, String prefix) {
    String time = value("005");
    return hasDigits(time, 14)
        ? Optional.of(
            Field.of(tag, '0', prefix + day(time, 2))
                .and('t', String.join(":", pair(time, 8), pair(time, 10), pair(time, 12)) + ".000"))
        : Optional.empty();
  }

  /** The tags of the control fields that are not read. */
  List<String> others() {
    return marc.getControlFields().stream()
        .map(ControlField::getTag)
        .filter(tag -> !READ.contains(tag))
        .toList();
  }

  private static String day(String digits, int year) {
    return String.join("-", pair(digits, year + 4), pair(digits, year + 2), pair(digits, year));
  }

  private static String pair(String digits, int from) {
    return digits.substring(from, from + 2);
  }

  private static boolean hasDigits(String text, int count) {
    return text.length() >= count && text.chars().limit(count).allMatch(c -> c >= '0' && c <= '9');
  }
}
