package picaterm.marc.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import picaterm.directory.Directories;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.directory.SubfieldDefinition;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.record.Tag;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.Subfields;
import picaterm.record.internal.TitleFields;
import picaterm.text.internal.Digits;

/**
 * Collects a title's fields so that they obey the directory. MARC repeats what PICA does not, so a
 * second 546 joins the first 4221, and a second publisher gets a 4030 of its own. What finds no
 * room is named.
 */
final class TitleAssembly {
  private final Directory directory;
  private final RecordType type;
  private final FieldCompanions companions;
  private final List<Field> fields = new ArrayList<>(48);
  private final List<String> notCarried = new ArrayList<>();

  TitleAssembly(Directories directories, String type, List<MarcField> marc) {
    this.type = new RecordType(type);
    directory = directories.forType(type);
    companions = new FieldCompanions(marc, directories.values(), type);
  }

  /** Adds a field that comes from the leader or a control field, if the directory has it. */
  void add(Field field) {
    if (directory.of(field).isPresent()) {
      fields.add(field);
    }
  }

  /** Adds the content under the first tag that has room, and gives that tag. */
  Optional<Tag> add(List<Tag> tags, List<Subfield> content, MarcField from) {
    Tag tag = firstWithRoom(tags, from);
    Field given = new Field(tag, content);
    FieldDefinition definition = directory.of(given).orElse(null);
    if (definition == null || (from.isOriginalScript() && definition.subfield('T').isEmpty())) {
      // The year of an 880 repeats that of its partner.
      if (!tag.name().equals(TitleFields.YEAR)) {
        notCarried.add(from.writtenTag());
      }
      return Optional.empty();
    }
    if (obeys(content, definition)) {
      addPart(given, definition, from);
    } else {
      for (List<Subfield> part : fitted(definition, content, from)) {
        addPart(new Field(tag, part), definition, from);
      }
    }
    return Optional.of(tag);
  }

  private Tag firstWithRoom(List<Tag> tags, MarcField from) {
    int first = 0;
    while (first < tags.size() - 1 && indexOf(tags.get(first), companions.script(from)) >= 0) {
      first++;
    }
    return tags.get(first);
  }

  /** A number or code that MARC has twice is kept once. */
  private void addPart(Field part, FieldDefinition definition, MarcField from) {
    Field field = companions.around(part, definition, from);
    if (definition.repeatable()) {
      if (from.tag().charAt(0) != '0' || !contains(field)) {
        fields.add(field);
      }
      return;
    }
    int earlier = indexOf(field.tag(), field.value('U').orElse(""));
    if (earlier < 0) {
      fields.add(field);
    } else {
      fields.set(earlier, merged(fields.get(earlier), part.subfields(), definition, from));
    }
  }

  private boolean contains(Field field) {
    for (Field each : fields) {
      if (each.is(field.tag().name()) && each.equals(field)) {
        return true;
      }
    }
    return false;
  }

  private int indexOf(Tag tag, String script) {
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      if (field.is(tag.name())
          && field.tag().number() == tag.number()
          && isOriginal(field.value('U').orElse("")) == isOriginal(script)) {
        return i;
      }
    }
    return -1;
  }

  private static boolean isOriginal(String script) {
    return !script.isEmpty() && !script.equals(FieldCompanions.LATIN);
  }

  /** Whether the content can stay as it is. A link's expansion obeys no directory. */
  private static boolean obeys(List<Subfield> content, FieldDefinition definition) {
    if (Subfields.indexOf(content, '9') >= 0) {
      return true;
    }
    for (int i = 0; i < content.size(); i++) {
      char code = content.get(i).code();
      SubfieldDefinition known = definition.subfield(code).orElse(null);
      if (known == null
          || (i > 0 && !known.suffix().isEmpty())
          || (!known.repeatable() && Subfields.indexOf(content, code) < i)) {
        return false;
      }
    }
    return true;
  }

  /** The content as one field or several. */
  private List<List<Subfield>> fitted(
      FieldDefinition definition, List<Subfield> content, MarcField from) {
    List<List<Subfield>> parts = new ArrayList<>();
    List<Subfield> part = new ArrayList<>();
    for (Subfield given : content) {
      // 5550 has the GND number in $5.
      Subfield subfield =
          given.code() == '6' && definition.subfield('6').isEmpty()
              ? new Subfield('5', given.value())
              : given;
      SubfieldDefinition known = definition.subfield(subfield.code()).orElse(null);
      int earlier = Subfields.indexOf(part, subfield.code());
      if (known == null) {
        notCarried.add(from.writtenTag() + " $" + from.codeOf(given.value()));
        continue;
      } else if (earlier >= 0 && !known.repeatable()) {
        if (!definition.repeatable()) {
          part.set(earlier, joined(part.get(earlier), " ; ", subfield));
          continue;
        }
        int end = earlier == 0 ? part.size() : earlier + 1;
        parts.add(List.copyOf(part.subList(0, end)));
        part.subList(0, end).clear();
      }
      // What PICA3 puts in brackets, as the edition in "[DDC23ger]588.2", has a fixed place.
      boolean bracketed =
          !known.suffix().isEmpty()
              && known.code() != '6'
              && earlier < 0
              && definition.storedOrder().isEmpty();
      part.add(bracketed ? placeOf(subfield.code(), part, definition) : part.size(), subfield);
    }
    if (!part.isEmpty()) {
      parts.add(part);
    }
    return parts;
  }

  private Field merged(
      Field earlier, List<Subfield> more, FieldDefinition definition, MarcField from) {
    List<Subfield> all = new ArrayList<>(earlier.subfields());
    boolean text =
        more.size() == 1 && more.get(0).code() == 'a' && definition.number().startsWith("4");
    boolean lost = false;
    for (Subfield subfield : more) {
      int index = Subfields.indexOf(all, subfield.code());
      if (all.contains(subfield)) {
        continue;
      }
      if (text && index >= 0) {
        all.set(index, joined(all.get(index), ". - ", subfield));
      } else if (earlier.value('9').isPresent()
          || (index >= 0
              && !definition
                  .subfield(subfield.code())
                  .map(SubfieldDefinition::repeatable)
                  .orElse(false))) {
        lost = true;
      } else {
        all.add(placeOf(subfield.code(), all, definition), subfield);
      }
    }
    if (lost) {
      notCarried.add(from.writtenTag());
    }
    return lost ? earlier : new Field(earlier.tag(), all);
  }

  /** Before the first subfield that the directory lists later. */
  private static int placeOf(char code, List<Subfield> subfields, FieldDefinition definition) {
    int rank = definition.place(code);
    int place = 0;
    while (place < subfields.size() && definition.place(subfields.get(place).code()) <= rank) {
      place++;
    }
    return place;
  }

  private static Subfield joined(Subfield first, String separator, Subfield second) {
    String between =
        first.value().endsWith(".") && separator.startsWith(".")
            ? separator.substring(1)
            : separator;
    return new Subfield(first.code(), first.value() + between + second.value());
  }

  boolean has(String tagName) {
    for (Field field : fields) {
      if (field.is(tagName)) {
        return true;
      }
    }
    return false;
  }

  void replace(String tagName, UnaryOperator<Field> change) {
    for (int i = 0; i < fields.size(); i++) {
      if (fields.get(i).is(tagName)) {
        fields.set(i, change.apply(fields.get(i)));
      }
    }
  }

  List<String> notCarried() {
    return notCarried;
  }

  PicaRecord finish() {
    for (int i = 0; i < fields.size(); i++) {
      if (TitleFields.YEARS.contains(fields.get(i))) {
        fields.set(i, withSortingYear(fields.get(i)));
      }
    }
    return new PicaRecord(TagOrder.sorted(fields));
  }

  /** "[2019?]" needs the year 2019 before it, and "2019" nothing but that. */
  private Field withSortingYear(Field years) {
    Subfield written = years.subfields().get(years.subfields().size() - 1);
    List<Subfield> all = new ArrayList<>(years.subfields());
    for (int i = 0; Subfields.indexOf(all, 'a') < 0 && i + 4 <= written.value().length(); i++) {
      if (Digits.standAt(written.value(), i, 4)) {
        all.add(0, new Subfield('a', written.value().substring(i, i + 4)));
      }
    }
    Field sorted = new Field(years.tag(), all);
    String plain =
        sorted.value('a').orElse("")
            + sorted.value('b').map("-"::concat).orElse(type.isContinuing() ? "-" : "");
    if (years.is(TitleFields.YEAR) && all.size() > 1) {
      all.remove(new Subfield('n', plain));
    }
    return new Field(years.tag(), all);
  }
}
