package picaterm.directory;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picaterm.record.Copy;
import picaterm.record.Field;
import picaterm.record.Level;
import picaterm.record.Tag;
import picaterm.text.Message;
import picaterm.text.internal.Internal;

/** The fields of one kind of record, to be looked up by PICA3 number or by PICA+ field. */
public final class Directory {
  static final Directory EMPTY = new Directory(List.of(), List.of(), List.of());

  private static final Pattern COPY_NUMBER =
      Pattern.compile("[Ee](?!000)[0-9]{3}|70(?!00)[0-9]{2}");

  private final List<FieldDefinition> fields;
  private final Map<String, FieldDefinition> byNumber = new HashMap<>();
  private final Map<String, List<FieldDefinition>> byTagName = new HashMap<>();
  private final List<FieldDefinition> copyHeads;

  private final List<FieldDefinition> unnumbered;
  private final List<FieldDefinition> required;
  private final List<Message> faults;

  Directory(
      Collection<FieldDefinition> definitions,
      List<FieldDefinition> unnumbered,
      List<Message> faults) {
    this.unnumbered = List.copyOf(unnumbered);
    this.faults = List.copyOf(faults);
    fields = definitions.stream().sorted(Comparator.comparing(FieldDefinition::number)).toList();
    for (FieldDefinition field : fields) {
      byNumber.put(field.number(), field);
      byTagName.computeIfAbsent(field.tag().name(), name -> new ArrayList<>()).add(field);
    }
    copyHeads = fields.stream().filter(FieldDefinition::opensCopy).toList();
    required =
        Stream.concat(fields.stream(), unnumbered.stream())
            .filter(field -> !field.requiredAs().isEmpty())
            .toList();
  }

  /**
   * A directory from the text of an Avram file, also another network's. Refuses a text that is no
   * Avram file. A faulty entry is skipped, and named in {@link #faults}.
   */
  public static Directory parse(String avram) {
    return AvramReader.read(avram, EMPTY);
  }

  /** The entries that were skipped when the file was read, each with its place and cause. */
  @Internal
  public List<Message> faults() {
    return faults;
  }

  /** The field with this number. E001 to E999 and 7001 to 7099 name the head line of that copy. */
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
    if (candidates.get(0).opensCopy()) {
      return copyHead(tag.number());
    }
    return matching(candidates, field);
  }

  /** The definition that a field has to obey, even one that has no PICA3 number. */
  @Internal
  public Optional<FieldDefinition> describing(Field field) {
    return of(field)
        .or(
            () ->
                matching(
                    unnumbered.stream().filter(each -> field.is(each.tag().name())).toList(),
                    field));
  }

  /** The fields that Avram marks as required. */
  @Internal
  public List<FieldDefinition> required() {
    return required;
  }

  /** The fields without a PICA3 number, whose identifier stands in its place. */
  List<FieldDefinition> unnumbered() {
    return unnumbered;
  }

  private static Optional<FieldDefinition> matching(List<FieldDefinition> candidates, Field field) {
    Tag tag = field.tag();
    for (FieldDefinition candidate : candidates) {
      if ((tag.level() == Level.COPY || candidate.tag().number() == tag.number())
          && (candidate.counter().isEmpty()
              || candidate.counter().equals(field.value('x').orElse("")))) {
        return Optional.of(candidate);
      }
    }
    return Optional.empty();
  }

  /** The head line of the copy with this number: 7001 to 7099, then E100, or all with E. */
  public Optional<FieldDefinition> copyHead(int copy) {
    if (copyHeads.isEmpty() || copy < 1 || copy > 999) {
      return Optional.empty();
    }
    FieldDefinition nearest = copyHeads.get(Math.min(copy, copyHeads.size()) - 1);
    return Optional.of(
        nearest.tag().number() == copy
            ? nearest
            : nearest.renumbered("E" + AvramRange.padded(copy, 3), nearest.tag().withNumber(copy)));
  }

  /**
   * The tag with which a PICA+ line begins. A word such as 000A is none where it is a PICA3 number.
   */
  @Internal
  public Optional<Tag> picaPlusTag(String word) {
    return byNumber.containsKey(word) ? Optional.empty() : Tag.parse(word);
  }

  /** Whether downloads have the system's fields among the others, as those of K10plus do. */
  @Internal
  public boolean numbersSystemFields() {
    return byNumber.containsKey("0000");
  }

  /** The number of that head line, also where the directory has none. */
  @Internal
  public String copyLabel(int copy) {
    return copyHead(copy).map(FieldDefinition::number).orElseGet(() -> Copy.label(copy));
  }

  /** All fields by number, ranges written out. */
  public List<FieldDefinition> fields() {
    return fields;
  }
}
