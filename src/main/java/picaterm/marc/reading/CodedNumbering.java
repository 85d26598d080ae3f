package picaterm.marc.reading;

import static picaterm.marc.reading.TitleStatement.add;

import java.util.ArrayList;
import java.util.List;
import picaterm.record.Subfield;
import picaterm.record.Tag;
import picaterm.record.internal.TitleFields;

/** Reads all fields 363, each the start or the end of a run, into one 4024. */
final class CodedNumbering {
  private static final String MARC = "abkji";
  private static final List<Tag> TAG = List.of(Tag.of(TitleFields.CODED_NUMBERING));

  private CodedNumbering() {}

  static void read(List<MarcField> fields, TitleAssembly record) {
    List<Subfield> runs = new ArrayList<>();
    MarcField last = null;
    for (MarcField field : fields) {
      if (field.tag().equals("363")) {
        boolean ends = field.firstIndicator() == '1';
        if (!ends && !runs.isEmpty()) {
          runs.add(new Subfield('0', " "));
        }
        for (int i = 0; i < MARC.length(); i++) {
          add(runs, (ends ? "nolmk" : "debcj").charAt(i), field.take(MARC.charAt(i)));
        }
        field.take('8');
        last = field;
      }
    }
    if (last != null && !runs.isEmpty()) {
      if (last.secondIndicator() == '1') {
        runs.add(new Subfield('6', ""));
      }
      record.add(TAG, runs, last);
    }
  }
}
