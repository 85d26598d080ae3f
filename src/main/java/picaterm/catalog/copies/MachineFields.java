package picaterm.catalog.copies;

import java.util.ArrayList;
import java.util.List;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.pica3.TypedField;
import picaterm.record.Diagnostic;
import picaterm.record.Field;
import picaterm.record.internal.SystemFields;
import picaterm.text.Message;

/** The fields that only the system writes. A text may repeat them or leave them out, no more. */
public final class MachineFields {

  private MachineFields() {}

  public static boolean contains(Field field) {
    return SystemFields.NOT_TYPED.contains(field);
  }

  /** An error for each such field that was typed or altered. */
  public static List<Diagnostic> check(
      List<TypedField> typed, List<Field> before, Directory directory) {
    List<Diagnostic> faults = new ArrayList<>();
    for (TypedField each : typed) {
      Field field = each.field();
      if (contains(field) && !before.contains(field)) {
        String name =
            directory.of(field).map(FieldDefinition::number).orElse(field.tag().toString());
        faults.add(Diagnostic.error(each.line(), 1, Message.of("catalog.machine-field", name)));
      }
    }
    return faults;
  }

  /** The typed fields, with the system's own as they were before. */
  public static List<Field> restore(List<Field> typed, List<Field> before) {
    List<Field> fields = new ArrayList<>(before.size() + 1);
    for (Field field : before) {
      if (contains(field)) {
        fields.add(field);
      }
    }
    for (Field field : typed) {
      if (!contains(field)) {
        fields.add(field);
      }
    }
    return fields;
  }
}
