package picaterm.catalog.copies;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
    Set<Field> stored = new HashSet<>(before);
    return typed.stream()
        .filter(each -> contains(each.field()) && !stored.contains(each.field()))
        .map(
            each ->
                Diagnostic.error(
                    each.line(),
                    1,
                    Message.of(
                        "catalog.machine-field",
                        directory
                            .of(each.field())
                            .map(FieldDefinition::number)
                            .orElse(each.field().tag().toString()))))
        .toList();
  }

  /** The typed fields, with the system's own as they were before. */
  public static List<Field> restore(List<Field> typed, List<Field> before) {
    List<Field> fields = new ArrayList<>(before.stream().filter(MachineFields::contains).toList());
    typed.stream().filter(field -> !contains(field)).forEach(fields::add);
    return fields;
  }
}
