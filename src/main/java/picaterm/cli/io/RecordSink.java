package picaterm.cli.io;

import java.util.function.Consumer;
import picaterm.exchange.RecordReader;
import picaterm.record.PicaRecord;

/** Where the records of files go. */
public interface RecordSink extends Consumer<PicaRecord> {
  /** Takes some of the next records without their being parsed, if it can, and says how many. */
  default int takeDirectly(RecordReader reader) {
    return 0;
  }
}
