package picaterm.marc.reading;

import java.util.List;
import org.marc4j.marc.Record;
import org.marc4j.marc.VariableField;
import picaterm.directory.Directories;
import picaterm.record.PicaRecord;

/** Names every field of a MARC holding record as not carried. */
final class HoldingReading {
  @SuppressWarnings("UnusedVariable")
  HoldingReading(Directories directories) {}

  MarcToPica.Result read(Record marc) {
    return new MarcToPica.Result(
        PicaRecord.EMPTY,
        marc.getVariableFields().stream().map(VariableField::getTag).toList(),
        List.of());
  }
}
