package picaterm.marc;

import java.util.ArrayList;
import java.util.List;
import org.marc4j.marc.DataField;
import org.marc4j.marc.MarcFactory;
import picaterm.record.Field;
import picaterm.record.Subfield;

/** 4024 as fields 363: one for the start of each run and one for its end, tied by $8. */
final class SerialRun {
  private static final String START = "debcj";
  private static final String END = "nolmk";
  private static final String MARC = "abkji";

  private SerialRun() {}

  static List<DataField> fields(Field numbering, MarcFactory factory, FieldLinks links) {
    List<DataField> fields = new ArrayList<>();
    int run = links.next();
    String open = "";
    for (Subfield part : numbering.subfields()) {
      boolean ends = END.indexOf(part.code()) >= 0;
      int level = (ends ? END : START).indexOf(part.code());
      if (level >= 0) {
        String link = run + (ends ? ".2\\x" : ".1\\x");
        if (!link.equals(open)) {
          fields.add(factory.newDataField("363", ends ? '1' : '0', '0', "8", link));
          open = link;
        }
        fields
            .get(fields.size() - 1)
            .addSubfield(factory.newSubfield(MARC.charAt(level), part.value()));
      } else if (part.code() == '0') {
        run = links.next();
      } else if (part.code() == '6' && !fields.isEmpty()) {
        fields.get(fields.size() - 1).setIndicator2('1');
      }
    }
    return fields;
  }
}
