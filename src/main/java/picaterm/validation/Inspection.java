package picaterm.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picaterm.directory.Directories;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.pica3.LinkTargets;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.text.Message;
import picaterm.text.Severity;
import picaterm.text.Unicode;

/** A record while it is validated: its fields with their definitions, and the findings so far. */
final class Inspection {
  /** A field's own subfield, with its index in the field and its value composed. */
  record Value(int index, char code, String text) {}

  /** A field of the record. Its values leave out any expansion that it brought. */
  final class Entry {
    private final int index;
    private final Field field;
    private final Optional<FieldDefinition> definition;
    private final Optional<FieldDefinition> describing;
    private final String name;
    private final List<Value> values;

    private Entry(int index, Field field) {
      this.index = index;
      this.field = field;
      definition = directory.of(field);
      describing = definition.isPresent() ? definition : directory.describing(field);
      name = definition.isPresent() ? definition.get().number() : field.tag().toString();
      List<Subfield> own = links.own(directory, field).subfields();
      values = new ArrayList<>(own.size());
      // An expansion stands between the link and the field's remaining subfields.
      int shift = 0;
      for (int i = 0; i < own.size(); i++) {
        Subfield subfield = own.get(i);
        values.add(new Value(i + shift, subfield.code(), Unicode.nfc(subfield.value())));
        if (subfield.code() == '9') {
          shift = field.subfields().size() - own.size();
        }
      }
    }

    Field field() {
      return field;
    }

    Optional<FieldDefinition> definition() {
      return definition;
    }

    /** The definition that the field has to obey, even one that has no PICA3 number. */
    Optional<FieldDefinition> describing() {
      return describing;
    }

    /** What messages call the field: its PICA3 number, else its tag. */
    String name() {
      return name;
    }

    List<Value> values() {
      return values;
    }

    List<Value> values(char code) {
      List<Value> found = new ArrayList<>();
      for (Value value : values) {
        if (value.code() == code) {
          found.add(value);
        }
      }
      return found;
    }

    boolean has(char code) {
      for (Value value : values) {
        if (value.code() == code) {
          return true;
        }
      }
      return false;
    }

    String heading() {
      return links.heading(directory, field, targets);
    }

    void report(Severity severity, Message message) {
      add(severity, -1, 0, message, values.isEmpty() ? "" : values.get(0).text());
    }

    void report(Severity severity, Value value, int offset, Message message) {
      add(severity, value.index(), offset, message, value.text());
    }

    private void add(Severity severity, int subfield, int offset, Message message, String value) {
      boolean old = oldData.covers(type, field.tag().name(), message, value);
      findings.add(
          new Finding(
              old ? Severity.WARNING : severity,
              index,
              subfield,
              offset,
              named(old ? Message.of("validation.old-data", message) : message)));
    }

    private Message named(Message message) {
      return Message.of("validation.in-field", name(), message);
    }
  }

  private final PicaRecord record;
  private final String type;
  private final Directories directories;
  private final Directory directory;
  private final Links links;
  private final LinkTargets targets;
  private final OldData oldData;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, List<Entry>> byTagName = new HashMap<>();
  private final List<Finding> findings = new ArrayList<>();

  Inspection(PicaRecord record, Directories directories, LinkTargets targets, OldData oldData) {
    this.oldData = oldData;
    this.record = record;
    this.directories = directories;
    this.targets = targets;
    type = record.type();
    directory = directories.forType(type);
    links = new Links(directories);
    for (int i = 0; i < record.fields().size(); i++) {
      Entry entry = new Entry(i, record.fields().get(i));
      entries.add(entry);
      byTagName.computeIfAbsent(entry.field.tag().name(), name -> new ArrayList<>(2)).add(entry);
    }
  }

  PicaRecord record() {
    return record;
  }

  String type() {
    return type;
  }

  Directories directories() {
    return directories;
  }

  Directory directory() {
    return directory;
  }

  LinkTargets targets() {
    return targets;
  }

  List<Entry> entries() {
    return entries;
  }

  List<Entry> entries(String tagName) {
    return byTagName.getOrDefault(tagName, List.of());
  }

  void reportMissing(Severity severity, List<String> numbers, Message message) {
    findings.add(new Finding(severity, -1, -1, 0, message, numbers));
  }

  List<Finding> findings() {
    return findings;
  }
}
