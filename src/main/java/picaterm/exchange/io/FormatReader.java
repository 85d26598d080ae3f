package picaterm.exchange.io;

import java.util.List;
import picaterm.exchange.TextInput;
import picaterm.text.Message;

/** How one format is recognised and read. An instance serves one file. */
public interface FormatReader {
  /** How many of this format's fields the beginning of a file seems to hold. */
  long evidence(String head);

  /** Reads the next record, sound or broken, into the draft; false at the end of the input. */
  boolean read(TextInput input, RecordBuilder draft);

  /** What the user should know about the file as a whole, once it has been read. */
  default List<Message> findings() {
    return List.of();
  }
}
