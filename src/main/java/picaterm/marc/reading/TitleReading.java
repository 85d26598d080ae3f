package picaterm.marc.reading;

import java.util.ArrayList;
import java.util.List;
import org.marc4j.marc.DataField;
import org.marc4j.marc.Record;
import picaterm.directory.Directories;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.SystemFields;
import picaterm.record.internal.TitleFields;

/** Reads a bibliographic record's number and title, and names the rest as not carried. */
final class TitleReading {
  @SuppressWarnings("UnusedVariable")
  TitleReading(Directories directories) {}

  MarcToPica.Result read(Record marc) {
    List<Field> fields = new ArrayList<>(List.of(SystemFields.type(RecordType.MONOGRAPH)));
    List<String> notCarried = new ArrayList<>();
    if (marc.getControlNumber() != null
        && marc.getControlFields().stream()
            .anyMatch(each -> each.getTag().equals("003") && each.getData().equals("DE-101"))) {
      fields.add(SystemFields.idn(marc.getControlNumber()));
    }
    for (DataField field : marc.getDataFields()) {
      if (field.getTag().equals("245") && field.getSubfield('a') != null) {
        fields.add(Field.of(TitleFields.TITLE, 'a', field.getSubfield('a').getData()));
      } else {
        notCarried.add(field.getTag());
      }
    }
    return new MarcToPica.Result(new PicaRecord(fields), notCarried, List.of());
  }
}
