package picaterm.exchange.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import picaterm.record.PicaRecord;
import picaterm.text.Message;
import picaterm.text.internal.Internal;

/** How one format is written. An instance serves one file. */
public interface FormatWriter {
  /** The record's text; a refusal if the format cannot hold it. */
  String write(PicaRecord record);

  /** Whether a value with this character is read back as it was written. */
  default boolean carries(int codePoint) {
    return true;
  }

  default String opening() {
    return "";
  }

  /** What stands between two records. */
  default String separator() {
    return "";
  }

  /** Writes, before the closing, what had to wait for the last record, such as the contents. */
  @Internal
  default void writeWithheld(OutputStream out) throws IOException {}

  default String closing() {
    return "";
  }

  /** What the user should know about the whole file, once it is written. */
  default List<Message> remarks() {
    return List.of();
  }
}
