package picaterm.exchange.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.directory.SubfieldDefinition;
import picaterm.record.Field;
import picaterm.record.Subfield;
import picaterm.record.Tag;
import picaterm.record.internal.CopyFields;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.TitleFields;

/** Where a further field goes in a record, and a further subfield in a field. */
public final class FieldPlaces {
  private FieldPlaces() {}

  /**
   * The field as it can join these others. Names are counted, so a second 3030 becomes 3031. None
   * if the field is there and cannot be repeated.
   */
  static Optional<Field> beside(List<Field> others, Field field, Directory directory) {
    FieldDefinition definition = directory.of(field).orElse(null);
    if (definition == null || isFree(others, definition, directory)) {
      return Optional.of(field);
    }
    if (TitleFields.NAME_HEADINGS.contains(field)
        && definition.number().length() == 4
        && (!definition.repeatable() || TitleFields.MAIN_ENTRIES.contains(field))) {
      for (int next = Integer.parseInt(definition.number()) + 1; next % 10 > 0; next++) {
        Optional<FieldDefinition> free =
            directory
                .byNumber(Integer.toString(next))
                .filter(each -> isFree(others, each, directory));
        if (free.isPresent()) {
          return Optional.of(new Field(free.get().tag(), field.subfields()));
        }
      }
    }
    return Optional.of(field).filter(any -> definition.repeatable());
  }

  private static boolean isFree(List<Field> fields, FieldDefinition wanted, Directory directory) {
    return fields.stream()
        .noneMatch(
            each -> each.is(wanted.tag().name()) && directory.of(each).equals(Optional.of(wanted)));
  }

  /** Whether one of the fields says all that this one does, under its number or a counted one. */
  public static boolean says(List<Field> fields, Field field, Directory directory) {
    return fields.stream()
        .filter(each -> each.subfields().containsAll(field.subfields()))
        .anyMatch(each -> family(each, directory).equals(family(field, directory)));
  }

  private static String family(Field field, Directory directory) {
    String number = directory.of(field).map(FieldDefinition::number).orElse(field.tag().toString());
    return TitleFields.NAME_HEADINGS.contains(field) && number.length() == 4
        ? number.substring(0, 3)
        : number;
  }

  /**
   * Adds what a field says to these fields: as a field, or as further subfields of the one that is
   * there, such as a second language. False if there is no place for it.
   */
  public static boolean join(List<Field> fields, Field field, Directory directory) {
    if (says(fields, field, directory)
        || beside(fields, field, directory).map(fields::add).isPresent()) {
      return true;
    }
    FieldDefinition definition = directory.of(field).orElseThrow();
    Field there =
        fields.stream()
            .filter(each -> directory.of(each).equals(Optional.of(definition)))
            .findFirst()
            .orElseThrow();
    List<Subfield> joined = new ArrayList<>(there.subfields());
    for (Subfield subfield : field.subfields()) {
      if (!joined.contains(subfield)) {
        if (!hasRoom(joined, subfield.code(), definition)) {
          return false;
        }
        insert(joined, subfield, definition);
      }
    }
    fields.set(fields.indexOf(there), new Field(there.tag(), joined));
    return true;
  }

  static boolean hasRoom(List<Subfield> subfields, char code, FieldDefinition definition) {
    return subfields.stream().noneMatch(each -> each.code() == code)
        || definition.subfield(code).filter(SubfieldDefinition::repeatable).isPresent();
  }

  /** Puts the subfield where it would be had the field been typed. */
  static void insert(List<Subfield> subfields, Subfield subfield, FieldDefinition definition) {
    int place = subfields.size();
    while (place > 0
        && rank(subfields.get(place - 1).code(), definition) > rank(subfield.code(), definition)) {
      place--;
    }
    subfields.add(place, subfield);
  }

  private static int rank(char code, FieldDefinition definition) {
    String stored = definition.storedOrder();
    List<Character> codes = definition.subfields().stream().map(SubfieldDefinition::code).toList();
    int index = codes.indexOf(stored.indexOf(code) < 0 ? code : stored.charAt(0));
    return index < 0 || (code == 'x' && !definition.counter().isEmpty())
        ? Integer.MAX_VALUE
        : 100 * index + Math.max(0, stored.indexOf(code));
  }

  /** The line that opens a new copy. An archive's selection key mirrors the record's status. */
  static Field copyHead(String type, int number) {
    RecordType recordType = new RecordType(type);
    String key =
        recordType.isArchive() && !recordType.status().isEmpty() ? recordType.status() : "x";
    return new Field(Tag.of(CopyFields.HEAD).withNumber(number), List.of(new Subfield('b', key)));
  }
}
