package picaterm.marc;

import java.util.List;
import org.marc4j.marc.DataField;
import org.marc4j.marc.Subfield;
import picaterm.record.PicaRecord;
import picaterm.record.internal.TitleFields;

/** What depends on other MARC fields, so that no single rule of the mapping can say it. */
final class FinishingRules {
  private FinishingRules() {}

  static void apply(List<DataField> fields, PicaRecord record) {
    boolean mainEntry = false;
    for (DataField field : fields) {
      mainEntry |= field.getTag().charAt(0) == '1';
    }
    boolean oldRules =
        record.field(TitleFields.CONTENT_TYPE).isEmpty()
            && !record.value(TitleFields.CATALOGUING_SOURCE, 'e').orElse("").equals("rda");
    int[] members = new int[10];
    Subfield year = null;
    for (DataField field : fields) {
      if (field.getTag().equals("245") && !mainEntry) {
        field.setIndicator1('0');
      } else if (field.getTag().equals("689") && field.getIndicator2() != ' ') {
        // 5105 is repeated for a seventh member, where 689 counts on.
        int place = members[Character.digit(field.getIndicator1(), 10)]++;
        field.setIndicator2(Character.forDigit(Math.min(place, 9), 10));
      } else if (field.getTag().equals("264") && field.getIndicator2() == '1') {
        // Each present publisher has the year.
        if (field.getIndicator1() != '2' && year == null) {
          year = field.getSubfield('c');
        } else if (field.getIndicator1() != '2' && field.getSubfield('c') == null) {
          field.addSubfield(year);
        }
        if (oldRules) {
          field.setTag("260");
          field.setIndicator1(field.getIndicator1() == '2' ? ' ' : field.getIndicator1());
          field.setIndicator2(' ');
        }
      }
    }
  }

  /** By tag, and each chain's fields together. */
  static void sort(List<DataField> fields) {
    fields.sort(
        (one, other) -> {
          int byTag = one.getTag().compareTo(other.getTag());
          return byTag == 0 && one.getTag().equals("689")
              ? Character.compare(one.getIndicator1(), other.getIndicator1())
              : byTag;
        });
  }
}
