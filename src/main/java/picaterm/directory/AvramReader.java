package picaterm.directory;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import picaterm.record.Subfield;
import picaterm.record.Tag;
import picaterm.text.Message;
import picaterm.text.Refusal;

/** Turns an Avram file into a directory. {@code docs/directories.md} describes the keys. */
final class AvramReader {
  private static final Pattern RANGE = Pattern.compile("([0-9]{1,4})(?:-([0-9]{1,4}))?");
  private static final int BLOCK = 10;

  private final AvramNode root;
  private final Directory beneath;
  private final Map<String, FieldDefinition> byNumber = new LinkedHashMap<>();

  private AvramReader(AvramNode root, Directory beneath) {
    this.root = root;
    this.beneath = beneath;
  }

  /** The file's fields laid over those of {@code beneath}. */
  static Directory read(String avram, Directory beneath) {
    try {
      Map<String, Object> json = JSON.std.mapFrom(avram);
      return new AvramReader(new AvramNode("", json == null ? Map.of() : json), beneath)
          .directory();
    } catch (JsonProcessingException e) {
      JsonLocation at = Objects.requireNonNullElse(e.getLocation(), JsonLocation.NA);
      throw new Refusal(
          Message.of(
              "directory.not-json",
              Message.of(
                  "directory.place", Math.max(1, at.getLineNr()), Math.max(1, at.getColumnNr()))),
          e);
    } catch (IOException e) {
      throw new Refusal(Message.of("directory.not-json", String.valueOf(e.getMessage())), e);
    }
  }

  static String padded(int number, int width) {
    String digits = Integer.toString(number);
    return "0".repeat(Math.max(0, width - digits.length())) + digits;
  }

  private Directory directory() {
    if (!root.has("fields")) {
      throw new Refusal("directory.no-fields");
    }
    AvramNode entries = root.child("fields");
    for (String key : entries.keys()) {
      AvramNode entry = entries.child(key);
      // Avram also describes fields that have no PICA3 number; those show as PICA+ lines.
      if (RANGE.matcher(entry.text("pica3")).matches()) {
        define(entry);
      }
    }
    List<FieldDefinition> fields = new ArrayList<>(byNumber.values());
    Set<String> numbers = new HashSet<>(byNumber.keySet());
    if (root.has("_without")) {
      numbers.addAll(range(root, "_without"));
    }
    Set<String> tags = new HashSet<>();
    fields.forEach(field -> tags.add(field.tag() + field.counter()));
    for (FieldDefinition field : beneath.fields()) {
      if (!numbers.contains(field.number()) && !tags.contains(field.tag() + field.counter())) {
        fields.add(field);
      }
    }
    return new Directory(fields);
  }

  private void define(AvramNode entry) {
    BilingualLabel label = entry.label(new BilingualLabel(entry.text("pica3"), ""));
    FieldContent content = content(entry, label);
    Tag first = Tag.parse(entry.text("tag")).orElseThrow(() -> entry.fault("tag"));
    List<String> numbers = range(entry, "pica3");
    List<String> occurrences = range(entry, "occurrence");
    List<String> counters = range(entry, "counter");
    // If the file does not say what distinguishes the numbers of a range, only the first is used.
    int count = Math.min(numbers.size(), Math.max(occurrences.size(), counters.size()));
    for (int block = 0; block < entry.number("_times", 1); block++) {
      for (int i = 0; i < Math.max(count, 1); i++) {
        int occurrence = occurrences.isEmpty() ? 0 : Integer.parseInt(nth(occurrences, i));
        String number =
            padded(Integer.parseInt(numbers.get(i)) + block * BLOCK, numbers.get(i).length());
        FieldDefinition field =
            new FieldDefinition(
                number,
                tag(entry, first, block, occurrence),
                counters.isEmpty() ? "" : nth(counters, i),
                label.counted(occurrence + 1),
                entry.flag("repeatable") || (i == count - 1 && entry.flag("_lastRepeatable")),
                entry.text("_example"),
                content);
        if (byNumber.putIfAbsent(number, field) != null) {
          throw new Refusal("directory.number-twice", entry.place(), number);
        }
      }
    }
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
    return Tag.parse(number == 0 ? name.toString() : name + "/" + padded(number, 2))
        .orElseThrow(() -> entry.fault(last.isEmpty() ? "occurrence" : "_until"));
  }

  private FieldContent content(AvramNode entry, BilingualLabel fieldLabel) {
    FieldContent like = entry.has("_like") ? like(entry) : FieldContent.NONE;
    Map<Character, SubfieldDefinition> subfields = new LinkedHashMap<>();
    addSets(entry, "_first", fieldLabel, subfields);
    like.subfields().forEach(subfield -> subfields.put(subfield.code(), subfield));
    add(entry.child("subfields"), fieldLabel, subfields);
    addSets(entry, "_last", fieldLabel, subfields);
    if (entry.keys().stream().noneMatch(key -> key.startsWith("_"))) {
      return PlainAvram.content(subfields.values());
    }
    return new FieldContent(
        List.copyOf(subfields.values()),
        entry.has("_index")
            ? Collections.unmodifiableMap(entry.child("_index").asTexts())
            : like.index(),
        entry.has("_link") ? entry.texts("_link") : like.linkTypes(),
        entry.text("_afterLink", like.afterLink()),
        entry.text("_stored", like.storedOrder()),
        entry.flag("_prose") || like.prose());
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
    AvramNode sets = root.child("_sets");
    for (String name : entry.texts(key)) {
      if (!sets.has(name)) {
        throw entry.fault(key);
      }
      add(sets.child(name), label, subfields);
    }
  }

  private static void add(
      AvramNode entries, BilingualLabel fieldLabel, Map<Character, SubfieldDefinition> subfields) {
    for (String key : entries.keys()) {
      if (key.length() != 1 || !Subfield.isCode(key.charAt(0))) {
        throw entries.fault(key);
      }
      AvramNode entry = entries.child(key);
      try {
        subfields.put(
            key.charAt(0),
            new SubfieldDefinition(
                key.charAt(0),
                entry.label(fieldLabel),
                entry.flag("repeatable"),
                entry.text("pica3", "$" + key),
                entry.texts("_join"),
                entry.text("_bare")));
      } catch (PatternSyntaxException e) {
        throw new Refusal(entry.fault("_bare").reason(), e);
      }
    }
  }

  /** "01-03" as 01, 02, 03; nothing if the key is absent. */
  private static List<String> range(AvramNode entry, String key) {
    if (!entry.has(key)) {
      return List.of();
    }
    Matcher range = RANGE.matcher(entry.text(key));
    if (!range.matches()) {
      throw entry.fault(key);
    }
    int first = Integer.parseInt(range.group(1));
    int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
    if (last < first) {
      throw entry.fault(key);
    }
    List<String> all = new ArrayList<>();
    for (int number = first; number <= last; number++) {
      all.add(padded(number, range.group(1).length()));
    }
    return all;
  }

  private static String nth(List<String> range, int index) {
    return range.get(Math.min(index, range.size() - 1));
  }
}
