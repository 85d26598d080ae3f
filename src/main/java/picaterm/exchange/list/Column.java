package picaterm.exchange.list;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picaterm.directory.Directories;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.exchange.Surroundings;
import picaterm.exchange.io.ColumnName;
import picaterm.pica3.Links;
import picaterm.pica3.Notation;
import picaterm.pica3.Pica3;
import picaterm.record.Field;
import picaterm.record.Level;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.record.internal.FilingFields;
import picaterm.record.internal.SystemFields;
import picaterm.text.Refusal;
import picaterm.text.Unicode;

/** A column of an export, which takes from a record what its {@link ColumnName} selects. */
public final class Column {
  private static final String BETWEEN_VALUES = "; ";

  private final String name;
  private final ColumnName parts;
  private final Surroundings surroundings;

  public Column(String name, Surroundings surroundings) {
    this.name = name;
    this.surroundings = surroundings;
    parts = ColumnName.parse(name).orElseThrow(() -> new Refusal("exchange.bad-column", name));
    Directories all = surroundings.directories();
    if (!parts.number().isEmpty()
        && Stream.of(all.title(), all.archive(), all.authority())
            .allMatch(each -> each.byNumber(parts.number()).isEmpty())) {
      throw new Refusal("exchange.bad-column", name);
    }
  }

  public String name() {
    return name;
  }

  /** The values of these fields of a record; several are joined. */
  public String cell(PicaRecord record, List<Field> fields) {
    Directory directory = surroundings.directories().forType(record.type());
    String joined =
        fields.stream()
            .filter(selects(directory))
            .flatMap(field -> values(record, directory, field))
            .collect(Collectors.joining(BETWEEN_VALUES));
    return positions(Unicode.nfc(joined));
  }

  private Predicate<Field> selects(Directory directory) {
    if (!parts.number().isEmpty()) {
      Optional<FieldDefinition> wanted = directory.byNumber(parts.number());
      return wanted.filter(FieldDefinition::opensCopy).isPresent()
          ? field -> field.is(wanted.get().tag().name())
          : field -> wanted.isPresent() && directory.of(field).equals(wanted);
    }
    return field ->
        field.tag().name().matches(parts.tag())
            && hasOccurrence(field)
            && (parts.counter().isEmpty() || field.value('x').filter(this::isCounter).isPresent());
  }

  private boolean hasOccurrence(Field field) {
    String wanted = parts.occurrence();
    int number = field.tag().number();
    if (wanted.isEmpty()) {
      return number == 0 || field.tag().level() == Level.COPY || name.startsWith(".");
    }
    if (wanted.equals("*") || wanted.contains(".")) {
      return wanted.equals("*")
          || String.format(Locale.ROOT, "%0" + Math.max(2, wanted.length()) + "d", number)
              .matches(wanted);
    }
    return isWithin(number, wanted);
  }

  /** {@code x0} and {@code x00} name the same counter. */
  private boolean isCounter(String value) {
    return value.matches("\\d{1,2}") && isWithin(Integer.parseInt(value), parts.counter());
  }

  private static boolean isWithin(int number, String wanted) {
    String[] range = wanted.split("-", -1);
    return number >= Integer.parseInt(range[0])
        && number <= Integer.parseInt(range[range.length - 1]);
  }

  /** A whole PICA3 field reads as it is shown, but a link gives its heading, without codes. */
  private Stream<String> values(PicaRecord record, Directory directory, Field field) {
    String codes = parts.codes();
    if (!codes.isEmpty() || parts.number().isEmpty()) {
      return field.subfields().stream()
          .filter(each -> codes.isEmpty() || codes.equals("*") || codes.indexOf(each.code()) >= 0)
          .map(Subfield::value);
    }
    if (Links.target(field).isPresent()) {
      return Stream.of(
          new Links(surroundings.directories()).heading(directory, field, surroundings.targets()));
    }
    String number = directory.of(field).map(FieldDefinition::number).orElse("");
    PicaRecord alone =
        new PicaRecord(
            Stream.concat(record.field(SystemFields.TYPE).stream(), Stream.of(field))
                .distinct()
                .toList());
    return Stream.of(
        new Pica3(surroundings.directories())
            .show(alone, Notation.PICA3, surroundings.targets()).stream()
                .map(line -> line.text())
                .filter(line -> line.startsWith(number + " "))
                .findFirst()
                .map(line -> FilingFields.shown(field, line.substring(number.length() + 1)))
                .orElseGet(
                    () ->
                        field.subfields().stream()
                            .map(Subfield::value)
                            .collect(Collectors.joining(" "))));
  }

  /** Positions count code points from 0. */
  private String positions(String text) {
    if (parts.positions().isEmpty()) {
      return text;
    }
    String[] ends = parts.positions().split("-", -1);
    String last = ends[ends.length - 1];
    int from = ends[0].isEmpty() ? 0 : Integer.parseInt(ends[0]);
    int to = last.isEmpty() ? text.length() : Integer.parseInt(last);
    return text.codePoints()
        .skip(from)
        .limit(Math.max(0, to - from + 1))
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }
}
