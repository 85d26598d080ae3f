package picaterm.marc.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picaterm.marc.mapping.MappingRule;
import picaterm.marc.mapping.MappingRule.Inverse;
import picaterm.marc.mapping.MappingRule.Source;
import picaterm.marc.mapping.RuleCondition;
import picaterm.record.Subfield;
import picaterm.record.Tag;

/**
 * Reads MARC fields by the rules of a mapping file that have a sixth column.
 *
 * <p>A field is offered to the rules for its tag in their order, and each subfield goes to the
 * first that takes it, so one 300 can make 4060 and 4062. {@code a="(OCoLC)"0} takes only a value
 * with that prefix, and {@code a=ef} puts the first value into $e and the others into $f. A
 * constant is taken along if the rule makes a field; with {@code @present} it makes one by itself.
 * The condition "else" holds if no earlier rule has made a field.
 */
final class RuleReader {
  /** The functions of a mapping file, in reverse. */
  interface Functions {
    /** Takes what the function stands for from the field, and gives its PICA+ subfields. */
    List<Subfield> read(Source source, MarcField field);
  }

  /** The content of a PICA+ field, for the first of these tags that has room. */
  record Made(List<Tag> tags, List<Subfield> subfields) {}

  private static final List<String> NAME_ENDINGS =
      List.of("00", "10", "11", "30", "47", "48", "50", "51", "55");

  private final Map<String, List<MappingRule>> rulesByTag = new HashMap<>();

  RuleReader(String mapping) {
    this(MappingRule.read(mapping));
  }

  RuleReader(List<MappingRule> rules) {
    for (MappingRule rule : rules) {
      if (rule.reading().isPresent()) {
        NAME_ENDINGS.stream()
            .map(ending -> rule.tag().replace("XX", ending))
            .distinct()
            .forEach(tag -> rulesByTag.computeIfAbsent(tag, any -> new ArrayList<>()).add(rule));
      }
    }
  }

  List<Made> read(MarcField field, Functions functions) {
    List<Made> made = new ArrayList<>();
    for (MappingRule rule : rulesByTag.getOrDefault(field.tag(), List.of())) {
      Inverse inverse = rule.reading().orElseThrow();
      if (!holds(inverse, field, !made.isEmpty())) {
        continue;
      }
      if (inverse.targets().isEmpty()) {
        field.drop();
        break;
      }
      List<Subfield> subfields = new ArrayList<>(inverse.added());
      if (take(rule.sources(), field, functions, subfields)) {
        rule.sources().stream()
            .filter(Source::isConstant)
            .forEach(each -> takeConstant(each, field));
        field.takeAll(inverse.dropped());
        made.add(new Made(inverse.targets(), subfields));
      }
    }
    return made;
  }

  /** Whether anything was found. Plain sources in a row keep the order that MARC has. */
  private static boolean take(
      List<Source> sources, MarcField field, Functions functions, List<Subfield> into) {
    int before = into.size();
    boolean present = false;
    int plainFrom = 0;
    for (int i = 0; i < sources.size(); i++) {
      Source source = sources.get(i);
      if (!source.function().isEmpty()) {
        takePlain(sources.subList(plainFrom, i), field, into);
        plainFrom = i + 1;
        if (source.function().equals("present")) {
          present |= takeConstant(source, field);
        } else {
          into.addAll(functions.read(source, field));
        }
      }
    }
    takePlain(sources.subList(plainFrom, sources.size()), field, into);
    return into.size() > before || (present && before > 0);
  }

  private static void takePlain(List<Source> sources, MarcField field, List<Subfield> into) {
    for (int i = 0; i < field.size(); i++) {
      for (Source source : sources) {
        if (source.code() == field.code(i)
            && !field.isTaken(i)
            && !source.isConstant()
            && field.value(i).startsWith(source.prefix())
            && field.value(i).length() > source.prefix().length()) {
          String value = field.takeAt(i).substring(source.prefix().length());
          boolean further = source.codes().length() > 1 && field.indexOf(source.code()) < i;
          into.add(
              new Subfield(
                  source.codes().charAt(further ? 1 : 0), source.list().pica(value).orElse(value)));
        }
      }
    }
  }

  private static boolean takeConstant(Source source, MarcField field) {
    for (int i = 0; i < field.size(); i++) {
      if (field.code(i) == source.code()
          && !field.isTaken(i)
          && field.value(i).equals(source.prefix())) {
        field.takeAt(i);
        return true;
      }
    }
    return false;
  }

  private static boolean holds(Inverse inverse, MarcField field, boolean read) {
    for (RuleCondition condition : inverse.conditions()) {
      boolean met =
          switch (condition.subject()) {
            case "else" -> !read;
            case "tag" -> condition.accepts().test(field.tag());
            case "ind1" -> condition.accepts().test(indicator(field.firstIndicator()));
            case "ind2" -> condition.accepts().test(indicator(field.secondIndicator()));
            default -> has(field, condition);
          };
      if (met == condition.negated()) {
        return false;
      }
    }
    return true;
  }

  private static String indicator(char indicator) {
    return indicator == ' ' ? "#" : String.valueOf(indicator);
  }

  private static boolean has(MarcField field, RuleCondition condition) {
    for (int i = 0; i < field.size(); i++) {
      if (condition.names(field.code(i)) && condition.accepts().test(field.value(i))) {
        return true;
      }
    }
    return false;
  }
}
