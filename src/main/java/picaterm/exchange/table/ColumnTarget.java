package picaterm.exchange.table;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.directory.Directories;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.record.internal.SystemFields;

/**
 * Where a column goes, named as the columns of an export are: {@code 4000}, {@code 4030$p}, {@code
 * 021A$a}, {@code 209Ax00$a}. Of a range of occurrences the first counts.
 *
 * @param field a PICA3 number or a tag
 * @param codes "" for the whole field
 */
record ColumnTarget(String field, String counter, int occurrence, String codes) {
  private static final Pattern SYNTAX =
      Pattern.compile(
          "(?:(\\d{3,4})|([012]\\d\\d[A-Z@])(?:x(\\d\\d)|/(?:\\*|(\\d{1,3})(?:-\\d{1,3})?))?)(?:[$.]?(\\p{Alnum}+))?");

  static Optional<ColumnTarget> parse(String text) {
    Matcher parts = SYNTAX.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    return Optional.of(
        new ColumnTarget(
            Objects.requireNonNullElse(parts.group(1), parts.group(2)),
            Objects.requireNonNullElse(parts.group(3), ""),
            Integer.parseInt(Objects.requireNonNullElse(parts.group(4), "0")),
            Objects.requireNonNullElse(parts.group(5), "")));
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
                .filter(each -> counter.isEmpty() || each.counter().equals(counter))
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
