package picaterm.marc.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picaterm.marc.mapping.MappingRule;
import picaterm.marc.mapping.MappingRule.Source;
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
    /** Takes what the function stands for from the field, and adds its PICA+ subfields. */
    void read(Source source, MarcField field, List<Subfield> into);
  }

  /** The content of a PICA+ field, for the first of these tags that has room. */
  record Made(List<Tag> tags, List<Subfield> subfields) {}

  private static final List<String> NAME_ENDINGS =
      List.of("00", "10", "11", "30", "47", "48", "50", "51", "55");

  private final Map<String, List<ReadingRule>> rulesByTag = new HashMap<>();

  RuleReader(String mapping) {
    this(MappingRule.read(mapping));
  }

  RuleReader(List<MappingRule> rules) {
    for (MappingRule rule : rules) {
      if (rule.reading().isPresent()) {
        ReadingRule reading = new ReadingRule(rule, rule.reading().get());
        for (String ending : rule.tag().contains("XX") ? NAME_ENDINGS : List.of("")) {
          rulesByTag
              .computeIfAbsent(rule.tag().replace("XX", ending), any -> new ArrayList<>())
              .add(reading);
        }
      }
    }
  }

  /** The caller may change the subfields of what was made. */
  List<Made> read(MarcField field, Functions functions) {
    List<Made> made = new ArrayList<>(1);
    List<ReadingRule> rules = rulesByTag.get(field.tag());
    for (int i = 0; rules != null && i < rules.size(); i++) {
      ReadingRule rule = rules.get(i);
      if (!rule.applies(field, !made.isEmpty())) {
        continue;
      }
      if (rule.targets().isEmpty()) {
        field.drop();
        break;
      }
      List<Subfield> subfields = new ArrayList<>(field.size() + 2);
      if (rule.take(field, functions, subfields)) {
        made.add(new Made(rule.targets(), subfields));
      }
    }
    return made;
  }
}
