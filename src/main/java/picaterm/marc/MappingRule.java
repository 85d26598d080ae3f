package picaterm.marc;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picaterm.directory.PackedTable;
import picaterm.record.Field;
import picaterm.record.Level;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;

/**
 * One line of a mapping file, which {@code docs/marc.md} describes.
 *
 * @param tag the MARC tag; XX stands for the kind of name, and "-" drops the field on purpose
 * @param merges whether the subfields join the field of that tag that is already there
 * @param splits whether each PICA+ subfield makes a field of its own
 */
record MappingRule(
    Pattern tags,
    String condition,
    String tag,
    boolean merges,
    boolean splits,
    String indicators,
    List<Source> sources) {
  /**
   * Where one MARC subfield comes from.
   *
   * @param codes the PICA+ codes, each of whose values makes one; none for a constant
   * @param function instead of all else, one of the mapping's functions, or ""
   */
  record Source(char code, String prefix, String codes, String function) {}

  private static final Pattern SOURCE =
      Pattern.compile("(?:(\\w)=)?(?:\"([^\"]*)\")?(?:@(\\w+)|(\\w+))?");

  static List<MappingRule> read(String name) {
    return PackedTable.rows("marc/" + name + ".tsv", 5).stream().map(MappingRule::of).toList();
  }

  private static MappingRule of(List<String> row) {
    List<Source> sources =
        SOURCE
            .matcher(row.get(4))
            .results()
            .filter(match -> !match.group().isEmpty())
            .map(
                match ->
                    new Source(
                        match.group(1) == null ? ' ' : match.group(1).charAt(0),
                        orEmpty(match.group(2)),
                        orEmpty(match.group(4)),
                        orEmpty(match.group(3))))
            .toList();
    return new MappingRule(
        Pattern.compile(row.get(0)),
        row.get(1),
        row.get(2).replaceFirst("[+*]$", ""),
        row.get(2).endsWith("+"),
        row.get(2).endsWith("*"),
        row.get(3).replace('#', ' '),
        sources);
  }

  private static String orEmpty(@Nullable String text) {
    return text == null ? "" : text;
  }

  boolean calls(String function) {
    return sources.stream().anyMatch(source -> source.function().equals(function));
  }

  /** The text that {@link #tags} is matched against. A copy's number is no part of it. */
  static String key(Field field) {
    return field.tag().level() == Level.COPY
        ? field.tag().name()
        : field.tag().withNumber(field.tag().number()).toString();
  }

  /**
   * Conditions: "-" none, "$b" has that subfield, "$[bc]" one of those, "$b=f" with that value,
   * "028A" the record has that field, "002@=A.*" with that $0.
   */
  boolean holds(Field field, PicaRecord record) {
    if (condition.equals("-")) {
      return true;
    }
    boolean negated = condition.startsWith("!");
    int equals = condition.indexOf('=');
    String test = condition.substring(negated ? 1 : 0, equals < 0 ? condition.length() : equals);
    Optional<String> value =
        test.startsWith("$")
            ? field.subfields().stream()
                .filter(each -> test.indexOf(each.code()) > 0)
                .map(Subfield::value)
                .findFirst()
            : record.field(test).map(found -> found.value('0').orElse(""));
    return negated
        != value
            .filter(text -> equals < 0 || text.matches(condition.substring(equals + 1)))
            .isPresent();
  }
}
