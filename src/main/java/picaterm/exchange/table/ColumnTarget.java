package picaterm.exchange.table;

import java.util.Optional;
import java.util.OptionalInt;
import picaterm.directory.Directories;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.exchange.io.ColumnName;
import picaterm.record.internal.SystemFields;

/**
 * Where a column goes, named as the columns of an export are. Of a range of occurrences or counters
 * the first counts.
 *
 * @param field a PICA3 number or a tag
 * @param codes "" for the whole field
 */
record ColumnTarget(String field, OptionalInt counter, int occurrence, String codes) {
  /** None for a name with positions, because they are only a part of a value. */
  static Optional<ColumnTarget> parse(String text) {
    return ColumnName.parse(text)
        .filter(name -> name.positions().isEmpty())
        .map(
            name ->
                new ColumnTarget(
                    name.number() + name.tag(),
                    first(name.counter()),
                    first(name.occurrence()).orElse(0),
                    name.codes().replace("*", "")));
  }

  private static OptionalInt first(String range) {
    return range.isEmpty() || range.equals("*")
        ? OptionalInt.empty()
        : OptionalInt.of(Integer.parseInt(range.split("-", 2)[0].replace('.', '0')));
  }

  /** None unless some kind of record has this field with these subfields. */
  static Optional<ColumnTarget> known(String text, Directories directories) {
    return parse(text).filter(target -> target.anywhere(directories).isPresent());
  }

  Optional<FieldDefinition> anywhere(Directories directories) {
    return in(directories.title())
        .or(() -> in(directories.archive()))
        .or(() -> in(directories.authority()));
  }

  Optional<FieldDefinition> in(Directory directory) {
    Optional<FieldDefinition> found =
        isNumber()
            ? directory.byNumber(field)
            : directory.fields().stream()
                .filter(
                    each -> each.tag().name().equals(field) && each.tag().number() >= occurrence)
                .filter(each -> counter.isEmpty() || first(each.counter()).equals(counter))
                .findFirst();
    return found.filter(
        each -> codes.chars().allMatch(code -> each.subfield((char) code).isPresent()));
  }

  boolean isNumber() {
    return Character.isDigit(field.charAt(field.length() - 1));
  }

  boolean isSystemField(Directories directories) {
    return anywhere(directories)
        .filter(each -> SystemFields.NOT_TYPED.contains(each.tag()))
        .isPresent();
  }
}
