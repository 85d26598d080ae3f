package picaterm.marc.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picaterm.record.Field;
import picaterm.record.Subfield;
import picaterm.record.Tag;
import picaterm.record.internal.CopyFields;

/**
 * Collects the ZDB's fields 859, one for each beginning and each end of a run of volumes, into one
 * 7120: {@code $d5$j1943$n11$k1973$0 $d12$j1986$6 }. $0 parts two runs, and $6 says that one is
 * open.
 */
final class HoldingRanges {
  /** Volume, issue, day, month and year in MARC; then in PICA+ for a beginning and for an end. */
  private static final String MARC_CODES = "abkji";

  private static final String BEGINNING = "debcj";
  private static final String END = "nolmk";

  private final List<Subfield> subfields = new ArrayList<>();

  void take(MarcField field) {
    if (!field.tag().equals("859")) {
      return;
    }
    boolean end = field.firstIndicator() == '1';
    if (!end && !subfields.isEmpty()) {
      subfields.add(new Subfield('0', " "));
    }
    field.take('8');
    for (int i = 0; i < MARC_CODES.length(); i++) {
      String value = field.take(MARC_CODES.charAt(i));
      if (!value.isEmpty()) {
        subfields.add(new Subfield((end ? END : BEGINNING).charAt(i), value));
      }
    }
    if (field.secondIndicator() == '1') {
      subfields.add(new Subfield('6', " "));
    }
  }

  Optional<Field> field() {
    return subfields.isEmpty()
        ? Optional.empty()
        : Optional.of(new Field(Tag.of(CopyFields.RANGES), subfields));
  }
}
