package picaterm.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.SystemFields;

/** A title or authority record with all libraries' data: its fields in their stored order. */
public record PicaRecord(List<Field> fields) {
  public static final PicaRecord EMPTY = new PicaRecord(List.of());

  public PicaRecord {
    fields = List.copyOf(fields);
  }

  /** Title fields followed by the libraries' blocks. */
  public static PicaRecord of(List<Field> title, List<Holding> holdings) {
    List<Field> fields = new ArrayList<>(title);
    holdings.forEach(holding -> fields.addAll(holding.fields()));
    return new PicaRecord(fields);
  }

  /** The record's number, 003@ $0, as it stands. */
  public Optional<String> idn() {
    return value(SystemFields.IDN, '0');
  }

  /** The record type, 002@ $0 (0500 or 005), or "" without one. */
  public String type() {
    return value(SystemFields.TYPE, '0').orElse("");
  }

  public boolean isAuthority() {
    return RecordType.of(this).isAuthority();
  }

  /** Whether this is archive material: manuscripts, letters, documents, collections, a Nachlass. */
  public boolean isArchival() {
    return isArchiveType(type());
  }

  public static boolean isArchiveType(String type) {
    return new RecordType(type).isArchive();
  }

  /** The first field with this tag name, whatever its occurrence. */
  public Optional<Field> field(String tagName) {
    for (int i = 0; i < fields.size(); i++) {
      if (fields.get(i).is(tagName)) {
        return Optional.of(fields.get(i));
      }
    }
    return Optional.empty();
  }

  /** All fields with this tag name, whatever their occurrence. */
  public List<Field> fields(String tagName) {
    return where(field -> field.is(tagName));
  }

  /** The first such subfield of the first field with this tag name. */
  public Optional<String> value(String tagName, char code) {
    return field(tagName).flatMap(field -> field.value(code));
  }

  public List<Field> titleFields() {
    return where(field -> field.tag().level() == Level.TITLE);
  }

  /** The libraries' blocks. Each 101@ opens one; fields before the first form one without ILN. */
  public List<Holding> holdings() {
    List<Holding> holdings = new ArrayList<>();
    List<Field> block = new ArrayList<>();
    for (Field field : fields) {
      if (field.is(Holding.OPENER) && !block.isEmpty()) {
        holdings.add(new Holding(block));
        block.clear();
      }
      if (field.tag().level() != Level.TITLE) {
        block.add(field);
      }
    }
    if (!block.isEmpty()) {
      holdings.add(new Holding(block));
    }
    return holdings;
  }

  /** The record as one library sees it: the title level and its own block. */
  public PicaRecord seenBy(int iln) {
    return of(titleFields(), holdings().stream().filter(each -> each.belongsTo(iln)).toList());
  }

  /** This record with a title field in place of the first of its tag, or added in tag order. */
  public PicaRecord with(Field field) {
    List<Field> changed = new ArrayList<>(fields);
    int place = 0;
    for (int i = 0; i < fields.size(); i++) {
      int order = fields.get(i).tag().compareTo(field.tag());
      if (order == 0) {
        changed.set(i, field);
        return new PicaRecord(changed);
      }
      if (order < 0 && place == i) {
        place++;
      }
    }
    changed.add(place, field);
    return new PicaRecord(changed);
  }

  /** This record without the fields of this tag name. */
  public PicaRecord without(String tagName) {
    return new PicaRecord(where(field -> !field.is(tagName)));
  }

  /** The record as PICA Plain, each line ended. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(48 * fields.size());
    for (Field field : fields) {
      field.appendTo(text).append('\n');
    }
    return text.toString();
  }

  private List<Field> where(Predicate<Field> wanted) {
    List<Field> found = new ArrayList<>();
    for (int i = 0; i < fields.size(); i++) {
      if (wanted.test(fields.get(i))) {
        found.add(fields.get(i));
      }
    }
    return List.copyOf(found);
  }
}
