package picaterm.exchange.list;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picaterm.directory.Directories;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.exchange.Surroundings;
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

/**
 * A column of a table, named by PICA3 number ({@code 4000}, {@code 4000$a}) or by PICA Path ({@code
 * 021A$ah}, {@code 028C/01-09$a}, {@code 028C[01-09]$a}, {@code 209Ax00-09/01$a}, {@code
 * 002@$0/0-1}).
 */
public final class Column {
  private static final String OCCURRENCES = "\\*|\\d{1,3}-\\d{1,3}|[\\d.]{1,3}";
  private static final Pattern SYNTAX =
      Pattern.compile(
          "(?:(?<number>\\d{3,4}|E\\d{3})|(?<tag>[012.][\\d.]{2}[A-Z@.])"
              + "(?:(?:/\\$)?x(?<counter>\\d{1,2}(?:-\\d{1,2})?))?"
              + "(?:/(?<occurrence>"
              + OCCURRENCES
              + ")|\\[(?<bracketed>"
              + OCCURRENCES
              + ")])?)"
              + "(?:[$.]?(?<codes>\\*|\\p{Alnum}+)(?:/(?<from>\\d{0,4})(?<dash>-?)(?<to>\\d{0,4}))?)?");
  private static final String BETWEEN_VALUES = "; ";

  private final String name;
  private final Matcher parts;
  private final Surroundings surroundings;

  public Column(String name, Surroundings surroundings) {
    this.name = name;
    this.surroundings = surroundings;
    parts = SYNTAX.matcher(name);
    Directories all = surroundings.directories();
    if (!parts.matches()
        || (!part("number").isEmpty()
            && Stream.of(all.title(), all.archive(), all.authority())
                .allMatch(each -> each.byNumber(part("number")).isEmpty()))) {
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
    if (!part("number").isEmpty()) {
      Optional<FieldDefinition> wanted = directory.byNumber(part("number"));
      return wanted.filter(FieldDefinition::opensCopy).isPresent()
          ? field -> field.is(wanted.get().tag().name())
          : field -> wanted.isPresent() && directory.of(field).equals(wanted);
    }
    return field ->
        field.tag().name().matches(part("tag"))
            && hasOccurrence(field)
            && (part("counter").isEmpty() || field.value('x').filter(this::isCounter).isPresent());
  }

  private boolean hasOccurrence(Field field) {
    String wanted = part("occurrence") + part("bracketed");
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
    return value.matches("\\d{1,2}") && isWithin(Integer.parseInt(value), part("counter"));
  }

  private static boolean isWithin(int number, String wanted) {
    String[] range = wanted.split("-", -1);
    return number >= Integer.parseInt(range[0])
        && number <= Integer.parseInt(range[range.length - 1]);
  }

  /** A whole PICA3 field reads as it is shown, but a link gives its heading, without codes. */
  private Stream<String> values(PicaRecord record, Directory directory, Field field) {
    String codes = part("codes");
    if (!codes.isEmpty() || part("number").isEmpty()) {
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
    if (part("from").isEmpty() && part("to").isEmpty()) {
      return text;
    }
    int from = part("from").isEmpty() ? 0 : Integer.parseInt(part("from"));
    int to =
        part("dash").isEmpty()
            ? from
            : part("to").isEmpty() ? text.length() : Integer.parseInt(part("to"));
    return text.codePoints()
        .skip(from)
        .limit(Math.max(0, to - from + 1))
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  private String part(String group) {
    return Objects.requireNonNullElse(parts.group(group), "");
  }
}
