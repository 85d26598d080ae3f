package picaterm.validation;

import java.util.ArrayList;
import java.util.List;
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
    private final List<Value> values = new ArrayList<>();

    private Entry(int index, Field field) {
      this.index = index;
      this.field = field;
      definition = directory.of(field);
      List<Subfield> own = links.own(directory, field).subfields();
      // An expansion stands between the link and the field's remaining subfields.
      int shift = 0;
      for (int i = 0; i < own.size(); i++) {
        values.add(new Value(i + shift, own.get(i).code(), Unicode.nfc(own.get(i).value())));
        if (own.get(i).code() == '9') {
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

    /** What messages call the field: its PICA3 number, else its tag. */
    String name() {
      return definition.map(FieldDefinition::number).orElse(field.tag().toString());
    }

    List<Value> values() {
      return values;
    }

    List<Value> values(char code) {
      return values.stream().filter(value -> value.code() == code).toList();
    }

    boolean has(char code) {
      return !values(code).isEmpty();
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
      boolean old = oldData.covers(record.type(), field.tag().name(), message, value);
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
  private final Directories directories;
  private final Directory directory;
  private final Links links;
  private final LinkTargets targets;
  private final OldData oldData;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();

  Inspection(PicaRecord record, Directories directories, LinkTargets targets, OldData oldData) {
    this.oldData = oldData;
    this.record = record;
    this.directories = directories;
    this.targets = targets;
    directory = directories.forType(record.type());
    links = new Links(directories);
    for (int i = 0; i < record.fields().size(); i++) {
      entries.add(new Entry(i, record.fields().get(i)));
    }
  }

  PicaRecord record() {
    return record;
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
    return entries.stream().filter(entry -> entry.field.is(tagName)).toList();
  }

  void reportMissing(Severity severity, List<String> numbers, Message message) {
    findings.add(new Finding(severity, -1, -1, 0, message, numbers));
  }

  List<Finding> findings() {
    return findings;
  }
}
