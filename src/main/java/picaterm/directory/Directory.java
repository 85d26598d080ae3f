package picaterm.directory;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import picaterm.record.Field;
import picaterm.record.Level;
import picaterm.record.Tag;

/** The fields of one kind of record, to be looked up by PICA3 number or by PICA+ field. */
public final class Directory {
  private static final Pattern COPY_NUMBER = Pattern.compile("[Ee](?!000)[0-9]{3}");

  private final List<FieldDefinition> fields;
  private final Map<String, FieldDefinition> byNumber = new HashMap<>();
  private final Map<String, List<FieldDefinition>> byTagName = new HashMap<>();
  private final List<FieldDefinition> copyHeads;

  Directory(Collection<FieldDefinition> definitions) {
    fields = definitions.stream().sorted(Comparator.comparing(FieldDefinition::number)).toList();
    for (FieldDefinition field : fields) {
      byNumber.put(field.number(), field);
      byTagName.computeIfAbsent(field.tag().name(), name -> new ArrayList<>()).add(field);
    }
    copyHeads = fields.stream().filter(FieldDefinition::opensCopy).toList();
  }

  /** A directory from the text of an Avram file, also another network's. Refuses a faulty one. */
  public static Directory parse(String avram) {
    return AvramReader.read(avram, new Directory(List.of()));
  }

  /** The field with this number. E001 to E999 name the head line of that copy. */
  public Optional<FieldDefinition> byNumber(String number) {
    FieldDefinition field = byNumber.get(number);
    if (field == null && COPY_NUMBER.matcher(number).matches()) {
      return copyHead(Integer.parseInt(number.substring(1)));
    }
    return Optional.ofNullable(field);
  }

  /** The definition for a field's tag and occurrence, and for its $x where that counts. */
  public Optional<FieldDefinition> of(Field field) {
    Tag tag = field.tag();
    List<FieldDefinition> candidates = byTagName.get(tag.name());
    if (candidates == null) {
      return Optional.empty();
    }
    int occurrence = tag.number();
    if (candidates.get(0).opensCopy()) {
      return copyHead(occurrence);
    }
    for (FieldDefinition candidate : candidates) {
      if ((tag.level() == Level.COPY || candidate.tag().number() == occurrence)
          && (candidate.counter().isEmpty()
              || candidate.counter().equals(field.value('x').orElse("")))) {
        return Optional.of(candidate);
      }
    }
    return Optional.empty();
  }

  /** The head line of the copy with this number: 7001 to 7099, then E100 to E999. */
  public Optional<FieldDefinition> copyHead(int copy) {
    if (copyHeads.isEmpty() || copy < 1 || copy > 999) {
      return Optional.empty();
    }
    FieldDefinition nearest = copyHeads.get(Math.min(copy, copyHeads.size()) - 1);
    return Optional.of(
        nearest.tag().number() == copy
            ? nearest
            : nearest.renumbered(
                "E" + AvramReader.padded(copy, 3), nearest.tag().withNumber(copy)));
  }

  /** All fields by number, ranges written out. */
  public List<FieldDefinition> fields() {
    return fields;
  }
}
