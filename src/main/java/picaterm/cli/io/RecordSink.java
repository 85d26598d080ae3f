package picaterm.cli.io;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import picaterm.exchange.Entry;
import picaterm.exchange.RecordReader;
import picaterm.exchange.io.Original;
import picaterm.exchange.io.TableRow;
import picaterm.record.PicaRecord;
import picaterm.text.Message;

/** Where the records of files go. */
public interface RecordSink extends Consumer<PicaRecord> {
  /** Takes some of the next records without their being parsed, if it can, and says how many. */
  default int takeDirectly(RecordReader reader) {
    return 0;
  }

  /** Takes a sound record with what else is known of it. */
  default void take(String file, Entry entry) {
    entry.record().ifPresent(this);
  }

  /** Finishes the records taken so far, if a message about them could otherwise come too late. */
  default void catchUp() {}

  /** Says who hears of a table's row that is refused after it was taken, and has been named. */
  default void onRefusedRow(BiConsumer<TableRow, Message> listener) {}

  /** Called after the last record. A record may still be refused then, with the reason. */
  default void finish(BiConsumer<Message, Original> refuse) {}
}
