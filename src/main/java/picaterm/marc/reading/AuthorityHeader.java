package picaterm.marc.reading;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picaterm.record.Field;
import picaterm.record.Tag;
import picaterm.record.internal.AuthorityFields;
import picaterm.record.internal.RecordType;

/**
 * What several fields of a MARC authority record say together: its record type, its last editor,
 * and the dates and creator that its names repeat. It takes the subfields that it reads.
 */
final class AuthorityHeader {
  /** The level of a record that names none: loaded by machine, and not checked. */
  private static final String LOADED = "6";

  private final String number;
  private final String type;
  private @Nullable MarcField heading;
  private String kind = "";
  private String level = "";
  private String editor = "";

  AuthorityHeader(ControlValues control, List<MarcField> fields) {
    number = control.withSource(control.value("001"));
    for (MarcField field : fields) {
      switch (field.tag()) {
        case "035" -> takeOwnNumber(field);
        case "040" -> takeEditor(field);
        case "042" -> level = either(field.take('a', "gnd"), level);
        case "075" -> kind = field.first('2').equals("gndgen") ? field.first('b') : kind;
        case "079" -> {
          field.take('a');
          kind = either(kind, field.take('b'));
          level = either(level, field.take('c'));
        }
        default -> {
          if (heading == null && field.tag().startsWith("1") && !field.isOriginalScript()) {
            heading = field;
          }
        }
      }
    }
    type = type(control);
  }

  private void takeOwnNumber(MarcField field) {
    if (field.first('a').equals(number)) {
      field.take('a');
    }
  }

  private void takeEditor(MarcField field) {
    for (String code = field.take('d'); !code.isEmpty(); code = field.take('d')) {
      editor = code;
    }
  }

  private static String either(String first, String second) {
    return first.isEmpty() ? second : first;
  }

  /** Such as Tp1. */
  String type() {
    return type;
  }

  /** A stub may have no heading; then 008/32 still tells a person from the rest. */
  private String type(ControlValues control) {
    char person = control.element(32);
    char named =
        heading == null
            ? (person == 'a' || person == 'b' ? 'p' : 's')
            : AuthorityNames.kind(heading);
    return RecordType.AUTHORITY
        + either(kind, String.valueOf(named == 'p' && person == 'b' ? 'n' : named))
        + either(level, LOADED)
        + (control.element(9) == 'b' ? "e" : "");
  }

  /** The code of whoever changed the record last, if it is one of a PICA stamp; else "". */
  String editor() {
    boolean digits = editor.length() == 4;
    for (int i = 0; digits && i < 4; i++) {
      digits = Character.isDigit(editor.charAt(i));
    }
    return digits ? editor : "";
  }

  /** The heading's $d, or "". */
  String dates() {
    return heading == null ? "" : heading.first('d');
  }

  /** Whether a work's variant title stands under the same name as its heading. */
  boolean hasCreatorOf(MarcField variant) {
    return heading != null && heading.has('t') && heading.first('a').equals(variant.first('a'));
  }

  /** The name before a work's title, as a relation without its code. */
  Optional<Field> creator() {
    if (heading == null || !heading.has('t')) {
      return Optional.empty();
    }
    AuthorityNames.Name name = AuthorityNames.creator(heading);
    return Optional.of(name.parts())
        .filter(parts -> !parts.isEmpty())
        .map(parts -> new Field(Tag.of(AuthorityFields.relationTo(name.kind())), parts));
  }
}
