package picaterm.exchange.io;

import java.util.ArrayList;
import java.util.List;
import picaterm.exchange.TextLine;
import picaterm.record.Field;
import picaterm.record.Subfield;

/**
 * The blanks that a record has around all its values, as in {@code 028A $d Ida $a Amsel}. A blank
 * that only some values have is their own.
 *
 * @param before a blank after each code
 * @param between also one before each further code
 * @param after blanks at the end of each line
 */
record Padding(boolean before, boolean between, boolean after) {
  static Padding of(List<Field> fields) {
    boolean before = true;
    boolean between = true;
    boolean after = fields.size() > 1;
    int values = 0;
    for (Field field : fields) {
      int last = field.subfields().size() - 1;
      for (int i = 0; i <= last; i++) {
        String value = field.subfields().get(i).value();
        values += value.isEmpty() ? 0 : 1;
        // An empty last value may have lost its blank with the end of its line.
        before &= beginsBlank(value) || (i == last && value.isEmpty());
        between &= i == last || endsBlank(value);
        after &= i < last || endsBlank(value);
      }
      if (!before && !after) {
        break;
      }
    }
    before &= values > 1;
    return new Padding(before, before && between, after);
  }

  static boolean isIn(Field field) {
    return field.subfields().stream()
        .anyMatch(subfield -> beginsBlank(subfield.value()) || endsBlank(subfield.value()));
  }

  Field removedFrom(Field field) {
    if (!before && !after) {
      return field;
    }
    List<Subfield> bare = new ArrayList<>();
    for (Subfield subfield : field.subfields()) {
      boolean last = bare.size() == field.subfields().size() - 1;
      String value = subfield.value();
      value = before && beginsBlank(value) ? value.substring(1) : value;
      int end = value.length() - (between && !last && endsBlank(value) ? 1 : 0);
      while (after && last && end > 0 && TextLine.isBlank(value.charAt(end - 1))) {
        end--;
      }
      bare.add(new Subfield(subfield.code(), value.substring(0, end)));
    }
    return new Field(field.tag(), bare);
  }

  private static boolean beginsBlank(String value) {
    return !value.isEmpty() && TextLine.isBlank(value.charAt(0));
  }

  private static boolean endsBlank(String value) {
    return !value.isEmpty() && TextLine.isBlank(value.charAt(value.length() - 1));
  }
}
