package picaterm.directory;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picaterm.record.Subfield;
import picaterm.record.Tag;
import picaterm.text.Message;
import picaterm.text.Refusal;

/**
 * Turns an Avram file into a directory. A faulty entry is skipped whole, and named in the
 * directory's faults. {@code docs/directories.md} describes the keys.
 */
final class AvramReader {
  /** The system's fields at K10plus have such numbers, as 000K. */
  private static final Pattern LETTERED_NUMBER = Pattern.compile("000[A-Z]");

  private static final Pattern NUMBER_BEGUN = Pattern.compile("E?[0-9].*", Pattern.DOTALL);
  private static final int BLOCK = 10;
  private static final int MOST_BLOCKS = 100;

  private final Directory beneath;
  private final boolean amends;
  private final List<Message> faults = new ArrayList<>();
  private final AvramNode root;
  private final AvramNode codeLists;
  private final Map<String, AvramNode> sets = new HashMap<>();
  private final Set<String> withheld = new HashSet<>();
  private final Map<String, FieldDefinition> byNumber = new LinkedHashMap<>();
  private final List<FieldDefinition> unnumbered = new ArrayList<>();
  private final Set<String> described = new HashSet<>();

  private AvramReader(String avram, Directory beneath, boolean amends) {
    this.beneath = beneath;
    this.amends = amends;
    root = AvramJson.read(avram, faults::add);
    codeLists = root.child("codelists");
  }

  /** The file's fields laid over those of {@code beneath}. */
  static Directory read(String avram, Directory beneath) {
    return new AvramReader(avram, beneath, /* amends= */ false).directory();
  }

  /**
   * The same for a site's file, whose entries keep the search keys of those that they replace. Its
   * likely mistakes are named too.
   */
  static Directory amend(String avram, Directory beneath) {
    return new AvramReader(avram, beneath, /* amends= */ true).directory();
  }

  private Directory directory() {
    if (!root.has("fields")) {
      throw new Refusal("directory.no-fields");
    }
    AvramNode entries = root.child("fields");
    noteShared(root);
    for (String key : entries.keys()) {
      try {
        AvramNode entry = entries.child(key).withRuleKeys();
        noteShared(entry);
        List<FieldDefinition> made = define(key, entry);
        if (amends) {
          nameLikelyMistakes(entry, made);
        }
      } catch (Refusal fault) {
        faults.add(Message.of("directory.skipped", fault.reason()));
      }
    }
    List<FieldDefinition> fields = new ArrayList<>(byNumber.values());
    withheld.addAll(byNumber.keySet());
    for (FieldDefinition field : beneath.fields()) {
      if (!withheld.contains(field.number()) && !described.contains(identity(field))) {
        fields.add(field);
      }
    }
    beneath.unnumbered().stream()
        .filter(field -> !described.contains(identity(field)))
        .forEach(unnumbered::add);
    return new Directory(fields, unnumbered, faults);
  }

  /** What counts for the rest of the file. Avram has no keys for that, so it stands in a field. */
  private void noteShared(AvramNode node) {
    if (node.has("_sets")) {
      AvramNode named = node.child("_sets");
      named.keys().forEach(name -> sets.put(name, named.child(name)));
    }
    if (node.has("_without")) {
      withheld.addAll(range(node, "_without"));
    }
  }

  private static String identity(FieldDefinition field) {
    return field.tag() + field.counter();
  }

  private void nameLikelyMistakes(AvramNode entry, List<FieldDefinition> made) {
    AvramKeys.unknownIn(entry).forEach(faults::add);
    made.stream()
        .flatMap(this::displaced)
        .findFirst()
        .map(old -> Message.of("directory.displaces", entry.place(), old.number(), old.tag()))
        .ifPresent(faults::add);
  }

  /**
   * The fields beneath that would lose their number or their tag to this one, so that stored
   * records show otherwise. Those named in {@code _without} are given up on purpose.
   */
  private Stream<FieldDefinition> displaced(FieldDefinition field) {
    return beneath.fields().stream()
        .filter(old -> !withheld.contains(old.number()))
        .filter(
            old -> old.number().equals(field.number()) != identity(old).equals(identity(field)));
  }

  private List<FieldDefinition> define(String key, AvramNode entry) {
    List<String> numbers = numbers(entry);
    FieldIdentifier identifier =
        FieldIdentifier.of(key, entry).withCopies(Math.max(1, numbers.size()));
    BilingualLabel label = entry.label(new BilingualLabel(entry.text("pica3", key), ""));
    FieldContent content = content(entry, identifier.tag(), label, numbers);
    int blocks = entry.number("_times", 1);
    if (blocks < 1 || blocks > MOST_BLOCKS) {
      throw entry.fault("_times");
    }
    // Where the two ranges differ in length, the rest of the numbers is unused, and the rest of the
    // fields shows as PICA+ lines.
    int numbered = Math.min(numbers.size(), identifier.size());
    List<FieldDefinition> made = new ArrayList<>();
    for (int block = 0; block < blocks; block++) {
      for (int i = 0; i < identifier.size(); i++) {
        int occurrence = identifier.occurrence(i);
        FieldDefinition field =
            new FieldDefinition(
                i < numbered ? inBlock(entry, numbers.get(i), block) : key,
                tag(entry, identifier.tag(), block, occurrence),
                identifier.counter(i),
                label.counted(occurrence + 1),
                new FieldDefinition.Usage(
                    entry.flag("repeatable")
                        || (i == numbered - 1 && entry.flag("_lastRepeatable")),
                    entry.flag("required") ? key : "",
                    entry.flag("deprecated")),
                entry.text("_example"),
                content);
        if (byNumber.containsKey(field.number())) {
          throw new Refusal("directory.number-twice", entry.place(), field.number());
        }
        if (described.contains(identity(field))) {
          throw new Refusal("directory.field-twice", entry.place(), field.tag());
        }
        made.add(field);
      }
    }
    for (int i = 0; i < made.size(); i++) {
      FieldDefinition field = made.get(i);
      described.add(identity(field));
      if (i % identifier.size() < numbered) {
        byNumber.put(field.number(), field);
      } else {
        unnumbered.add(field);
      }
    }
    return made;
  }

  /** None for a field that is not typed, which files mark by no number or by dashes. */
  private static List<String> numbers(AvramNode entry) {
    String text = entry.text("pica3");
    if (LETTERED_NUMBER.matcher(text).matches()) {
      return List.of(text);
    }
    return NUMBER_BEGUN.matcher(text).matches() ? range(entry, "pica3") : List.of();
  }

  private static String inBlock(AvramNode entry, String number, int block) {
    if (block == 0) {
      return number;
    }
    if (!number.chars().allMatch(Character::isDigit)) {
      throw entry.fault("_times");
    }
    return AvramRange.padded(Integer.parseInt(number) + block * BLOCK, number.length());
  }

  /** From block to block either the tag counts up to {@code _until}, or the occurrence by ten. */
  private static Tag tag(AvramNode entry, Tag first, int block, int occurrence) {
    String last = entry.text("_until");
    StringBuilder name = new StringBuilder(first.name());
    for (int i = 0; i < Math.min(name.length(), last.length()); i++) {
      if (name.charAt(i) != last.charAt(i)) {
        name.setCharAt(i, (char) (name.charAt(i) + block));
      }
    }
    int number = last.isEmpty() ? occurrence + block * BLOCK : occurrence;
    return Tag.parse(number == 0 ? name.toString() : name + "/" + AvramRange.padded(number, 2))
        .orElseThrow(() -> entry.fault(last.isEmpty() ? "occurrence" : "_until"));
  }

  private FieldContent content(
      AvramNode entry, Tag tag, BilingualLabel fieldLabel, List<String> numbers) {
    FieldContent like = entry.has("_like") ? like(entry) : FieldContent.NONE;
    Map<Character, SubfieldDefinition> subfields = new LinkedHashMap<>();
    addSets(entry, "_first", fieldLabel, subfields);
    like.subfields().forEach(subfield -> subfields.put(subfield.code(), subfield));
    add(entry.child("subfields"), fieldLabel, subfields);
    addSets(entry, "_last", fieldLabel, subfields);
    if (!AvramKeys.hasAdditions(entry)) {
      FieldContent plain = PlainAvram.content(tag, subfields.values());
      FieldContent old = replaced(tag, numbers);
      return new FieldContent(
          plain.subfields(),
          old.index(),
          old.linkTypes(),
          plain.afterLink(),
          plain.storedOrder(),
          false);
    }
    FieldContent model = entry.has("_like") ? like : replaced(tag, numbers);
    return new FieldContent(
        List.copyOf(subfields.values()),
        entry.has("_index")
            ? Collections.unmodifiableMap(entry.child("_index").asTexts())
            : model.index(),
        entry.has("_link") ? entry.texts("_link") : model.linkTypes(),
        entry.text("_afterLink", model.afterLink()),
        entry.text("_stored", model.storedOrder()),
        entry.flag("_prose") || model.prose());
  }

  private FieldContent replaced(Tag tag, List<String> numbers) {
    return !amends || numbers.isEmpty()
        ? FieldContent.NONE
        : beneath
            .byNumber(numbers.get(0))
            .filter(old -> old.tag().name().equals(tag.name()))
            .map(FieldDefinition::content)
            .orElse(FieldContent.NONE);
  }

  private FieldContent like(AvramNode entry) {
    String number = entry.text("_like");
    return Optional.ofNullable(byNumber.get(number))
        .or(() -> beneath.byNumber(number))
        .orElseThrow(() -> entry.fault("_like"))
        .content();
  }

  private void addSets(
      AvramNode entry,
      String key,
      BilingualLabel label,
      Map<Character, SubfieldDefinition> subfields) {
    for (String name : entry.texts(key)) {
      add(
          Optional.ofNullable(sets.get(name)).orElseThrow(() -> entry.fault(key)),
          label,
          subfields);
    }
  }

  private void add(
      AvramNode entries, BilingualLabel fieldLabel, Map<Character, SubfieldDefinition> subfields) {
    for (String key : entries.keys()) {
      if (key.length() != 1 || !Subfield.isCode(key.charAt(0))) {
        throw entries.fault("code", key);
      }
      AvramNode entry = entries.child(key);
      if (!entry.text("code", key).equals(key)) {
        throw entry.fault("code");
      }
      subfields.put(
          key.charAt(0),
          new SubfieldDefinition(
              key.charAt(0),
              entry.label(fieldLabel),
              entry.flag("repeatable"),
              entry.text("pica3", "$" + key),
              entry.texts("_join"),
              entry.texts("_or"),
              entry.pattern("_bare").orElse(null),
              new SubfieldRule(entry, codeLists)));
    }
  }

  private static List<String> range(AvramNode entry, String key) {
    List<String> members = AvramRange.members(entry.text(key));
    if (members.isEmpty()) {
      throw entry.fault(key);
    }
    return members;
  }
}
