package picaterm.marc.mapping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picaterm.directory.PackedTable;
import picaterm.directory.Profile;
import picaterm.record.Field;
import picaterm.record.Level;
import picaterm.record.Subfield;
import picaterm.record.Tag;

/**
 * One line of a mapping file, which {@code docs/marc.md} describes.
 *
 * @param tags the PICA+ fields that it writes; "-" matches none, so that it only reads
 * @param tag the MARC tag; XX stands for the kind of name, and "-" drops the field on purpose
 * @param merges whether the subfields join the field of that tag that is already there
 * @param splits whether each PICA+ subfield makes a field of its own
 * @param reading how it reads MARC; empty if it only writes
 */
public record MappingRule(
    Pattern tags,
    List<RuleCondition> conditions,
    String tag,
    boolean merges,
    boolean splits,
    String indicators,
    List<Source> sources,
    Optional<Inverse> reading) {
  /**
   * Where one MARC subfield comes from.
   *
   * @param code the MARC code; '-' leaves the PICA+ subfields out on purpose
   * @param codes the PICA+ codes, each of whose values makes one; none for a constant
   * @param brought whether those stand in the expansion that a link brought
   * @param function instead of all else, one of the mapping's functions, or ""
   */
  public record Source(
      char code, String prefix, String codes, boolean brought, CodeList list, String function) {
    public boolean isConstant() {
      return codes.isEmpty() && function.isEmpty();
    }
  }

  /**
   * The sixth column, such as {@code 044K $2=gnd +b=GND -$9}. Its first word is "=" for the tag of
   * the first column, "-" to drop the MARC field on purpose, or tags with commas between them.
   *
   * @param targets the PICA+ tags, of which the first that has room is meant
   * @param conditions on the MARC field: its subfields, "ind1", "ind2" (# is a blank) and "tag"
   * @param added constants that open the PICA+ field. A writing condition such as $S=o gives one.
   * @param dropped the MARC codes that are left out on purpose
   */
  public record Inverse(
      List<Tag> targets, List<RuleCondition> conditions, List<Subfield> added, String dropped) {}

  private static final Pattern SOURCE =
      Pattern.compile("(?:([\\w-])=)?(?:\"([^\"]*)\")?(?:@(\\w+)|(\\^)?(\\w+)(?::([\\w-]+))?)?");

  public static List<MappingRule> read(String name) {
    return PackedTable.rows("marc/" + name + ".tsv", 6).stream().map(MappingRule::of).toList();
  }

  /** The rules for titles. Those of the profile come last, and replace the DNB's for their tags. */
  public static List<MappingRule> forTitles(Profile profile) {
    List<MappingRule> own = ofProfile(profile);
    List<MappingRule> rules = new ArrayList<>();
    read("title").forEach(rule -> rules.add(own.isEmpty() ? rule : rule.without(own)));
    rules.addAll(own);
    return rules;
  }

  /** The same for reading, where the profile's rules are asked first. */
  public static List<MappingRule> forReadingTitles(Profile profile) {
    List<MappingRule> own = ofProfile(profile);
    List<MappingRule> rules = new ArrayList<>(own);
    read("title").stream().filter(rule -> !rule.readsInto(own)).forEach(rules::add);
    return rules;
  }

  private static List<MappingRule> ofProfile(Profile profile) {
    return profile.rows("marc.tsv", 6).stream().map(MappingRule::of).toList();
  }

  private MappingRule without(List<MappingRule> others) {
    String taken =
        others.stream().map(other -> other.tags().pattern()).collect(Collectors.joining("|"));
    Pattern rest = Pattern.compile("(?!(?:" + taken + ")$)(?:" + tags.pattern() + ")");
    return new MappingRule(rest, conditions, tag, merges, splits, indicators, sources, reading);
  }

  private boolean readsInto(List<MappingRule> others) {
    return reading.stream()
        .flatMap(inverse -> inverse.targets().stream().limit(1))
        .anyMatch(
            target ->
                others.stream()
                    .anyMatch(other -> other.tags().matcher(target.toString()).matches()));
  }

  private static MappingRule of(List<String> row) {
    List<RuleCondition> conditions = RuleCondition.all(row.get(1));
    return new MappingRule(
        Pattern.compile(row.get(0)),
        conditions,
        row.get(2).replaceFirst("[+*]$", ""),
        row.get(2).endsWith("+"),
        row.get(2).endsWith("*"),
        row.get(3).replace('#', ' '),
        SOURCE
            .matcher(row.get(4))
            .results()
            .filter(match -> !match.group().isEmpty())
            .map(MappingRule::source)
            .toList(),
        row.get(5).isEmpty()
            ? Optional.empty()
            : Optional.of(inverse(row.get(0), conditions, row.get(5).split(" "))));
  }

  private static Source source(MatchResult match) {
    return new Source(
        Objects.requireNonNullElse(match.group(1), " ").charAt(0),
        Objects.requireNonNullElse(match.group(2), ""),
        Objects.requireNonNullElse(match.group(5), ""),
        match.group(4) != null,
        new CodeList(Objects.requireNonNullElse(match.group(6), "")),
        Objects.requireNonNullElse(match.group(3), ""));
  }

  private static Inverse inverse(String written, List<RuleCondition> writing, String[] words) {
    List<Subfield> added = new ArrayList<>();
    for (RuleCondition condition : writing) {
      if (condition.isAboutSubfields() && !condition.negated()) {
        condition
            .literal()
            .ifPresent(value -> added.add(new Subfield(condition.subject().charAt(1), value)));
      }
    }
    List<RuleCondition> conditions = new ArrayList<>();
    String dropped = "";
    for (String word : Arrays.asList(words).subList(1, words.length)) {
      if (word.startsWith("+")) {
        added.add(new Subfield(word.charAt(1), word.substring(3)));
      } else if (word.startsWith("-$")) {
        dropped = word.substring(2);
      } else {
        conditions.add(RuleCondition.of(word));
      }
    }
    List<Tag> targets =
        words[0].equals("-")
            ? List.of()
            : Arrays.stream((words[0].equals("=") ? written : words[0]).split(","))
                .map(Tag::of)
                .toList();
    return new Inverse(targets, List.copyOf(conditions), List.copyOf(added), dropped);
  }

  public boolean calls(String function) {
    for (Source source : sources) {
      if (source.function().equals(function)) {
        return true;
      }
    }
    return false;
  }

  /** The text that {@link #tags} is matched against. A copy's number is no part of it. */
  public static String key(Field field) {
    return field.tag().level() == Level.COPY || field.tag().number() == 0
        ? field.tag().name()
        : field.tag().withNumber(field.tag().number()).toString();
  }
}
