package picaterm.marc;

import picaterm.marc.mapping.MappingRule;
import picaterm.marc.mapping.RuleCondition;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;

/**
 * The second column of the mapping: "$b" the field has that subfield, "$b=f" with that value,
 * "028A" the record has that field, "002@=A.*" with that $0, "first" the field is the record's
 * first of its tag, "else" no earlier rule applies to it.
 */
final class WritingConditions {
  private WritingConditions() {}

  static boolean hold(MappingRule rule, Field field, PicaRecord record, boolean mapped) {
    for (int i = 0; i < rule.conditions().size(); i++) {
      RuleCondition condition = rule.conditions().get(i);
      boolean met =
          switch (condition.subject()) {
            case "else" -> !mapped;
            case "first" -> isFirst(field, record);
            default ->
                condition.isAboutSubfields() ? has(field, condition) : has(record, condition);
          };
      if (met == condition.negated()) {
        return false;
      }
    }
    return true;
  }

  /** A field in its original script counts as one with its transliteration. */
  private static boolean isFirst(Field field, PicaRecord record) {
    Field first = record.field(field.tag().name()).orElse(field);
    return first.equals(field)
        || (field.value('T').isPresent() && field.value('T').equals(first.value('T')));
  }

  private static boolean has(Field field, RuleCondition condition) {
    for (int i = 0; i < field.subfields().size(); i++) {
      Subfield subfield = field.subfields().get(i);
      if (condition.names(subfield.code()) && condition.accepts().test(subfield.value())) {
        return true;
      }
    }
    return false;
  }

  /** The subject is a tag, or ends in several letters between brackets. */
  private static boolean names(String subject, String tag) {
    return subject.regionMatches(0, tag, 0, 3) && subject.indexOf(tag.charAt(3), 3) >= 0;
  }

  private static boolean has(PicaRecord record, RuleCondition condition) {
    for (int i = 0; i < record.fields().size(); i++) {
      Field field = record.fields().get(i);
      if (names(condition.subject(), field.tag().name())) {
        return condition.accepts().test(field.value('0').orElse(""));
      }
    }
    return false;
  }
}
