package picaterm.exchange.marc;

import picaterm.directory.Directories;
import picaterm.marc.Agency;
import picaterm.marc.Marc;
import picaterm.marc.reading.MarcRecord;
import picaterm.marc.reading.MarcToPica;
import picaterm.pica3.LinkTargets;
import picaterm.record.PicaRecord;

/** What a record would be if it were exported as MARC and read again. For one thread. */
public final class MarcRoundTrip {
  private final Marc writer;
  private final MarcToPica reader;
  private final OwnNumbers ownNumbers = new OwnNumbers(Agency.UNNAMED);

  public MarcRoundTrip(Directories directories, LinkTargets targets) {
    writer = new Marc(directories, targets);
    reader = new MarcToPica(directories);
  }

  public PicaRecord of(PicaRecord record) {
    MarcRecord marc = MarcRecord.of(writer.convert(record));
    ownNumbers.recogniseSource(marc);
    ownNumbers.recogniseLinks(marc);
    return reader.convert(marc).record();
  }
}
