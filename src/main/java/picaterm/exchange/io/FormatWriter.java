package picaterm.exchange.io;

import java.util.List;
import picaterm.record.PicaRecord;
import picaterm.text.Message;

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

  default String closing() {
    return "";
  }

  /** What the user should know about the whole file, once it is written. */
  default List<Message> remarks() {
    return List.of();
  }
}
