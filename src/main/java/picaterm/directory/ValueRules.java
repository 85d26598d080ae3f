package picaterm.directory;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import picaterm.record.Level;
import picaterm.record.Tag;
import picaterm.record.internal.RecordType;
import picaterm.text.Severity;
import picaterm.text.internal.Internal;

/** Which subfields hold codes or values of a fixed form, from {@code values.tsv}. */
public final class ValueRules {
  /**
   * One line of the file.
   *
   * @param check a code table's name in lower case, or a form's in capitals
   * @param breach what a value that fails counts as; none where the table is only an offer
   */
  public record Rule(char code, String check, Optional<Severity> breach) {
    public boolean isTable() {
      return Character.isLowerCase(check.charAt(0));
    }
  }

  private final List<List<String>> rows = PackedTable.rows("directory/values.tsv", 5);
  private final List<List<String>> titleRows;
  private final Map<String, List<Rule>> rules = new ConcurrentHashMap<>();
  private final Map<Tag, List<Rule>> ofTitle = new ConcurrentHashMap<>();
  private final Map<Tag, List<Rule>> ofArchive = new ConcurrentHashMap<>();
  private final Map<Tag, List<Rule>> ofAuthority = new ConcurrentHashMap<>();
  private final Map<String, CodeTable> tables = new ConcurrentHashMap<>();

  /** The DNB's rules. */
  public ValueRules() {
    this(Profile.DNB);
  }

  ValueRules(Profile profile) {
    titleRows = profile == Profile.DNB ? rows : profile.rows("values.tsv", 5);
  }

  /**
   * The rules for this tag in a record of this type. The tag may end in its occurrence: 045F/00.
   */
  public List<Rule> of(String recordType, String tagName) {
    RecordType type = new RecordType(recordType);
    String directory = type.isAuthority() ? "authority" : type.isArchive() ? "archive" : "title";
    return rules.computeIfAbsent(
        directory + tagName,
        key ->
            (type.isAuthority() ? rows : titleRows)
                .stream()
                    .filter(row -> row.get(0).contains(directory) && names(row.get(1), tagName))
                    .map(row -> new Rule(row.get(2).charAt(0), row.get(3), weight(row.get(4))))
                    .toList());
  }

  /** The rules for a field with this tag, those for its occurrence alone included. */
  @Internal
  public List<Rule> of(String recordType, Tag tag) {
    RecordType type = new RecordType(recordType);
    Map<Tag, List<Rule>> known =
        type.isAuthority() ? ofAuthority : type.isArchive() ? ofArchive : ofTitle;
    List<Rule> found = known.get(tag);
    if (found == null) {
      int occurrence = tag.level() == Level.TITLE ? tag.number() : 0;
      found = of(recordType, tag.name() + (occurrence < 10 ? "/0" : "/") + occurrence);
      known.put(tag, found);
    }
    return found;
  }

  private static boolean names(String tags, String tag) {
    return tag.matches("(?:" + tags + ")(?:/\\d+)?");
  }

  public CodeTable table(String name) {
    return tables.computeIfAbsent(name, CodeTable::new);
  }

  /** Who an Urheberkennung stands for. */
  public Optional<CodeTable.Code> source(String code) {
    CodeTable sources = table("sources");
    return sources.find(code).or(() -> sources.find(code.replaceFirst("^(\\d\\d)\\d\\d$", "$1xx")));
  }

  private static Optional<Severity> weight(String word) {
    return switch (word) {
      case "error" -> Optional.of(Severity.ERROR);
      case "warning" -> Optional.of(Severity.WARNING);
      default -> Optional.empty();
    };
  }
}
