package picaterm.exchange.io;

import picaterm.exchange.TextInput;

/** How one format is recognised and read. An instance serves one file. */
public interface FormatReader {
  /** How many of this format's fields the beginning of a file seems to hold. */
  long evidence(String head);

  /** Reads the next record, sound or broken, into the draft; false at the end of the input. */
  boolean read(TextInput input, RecordBuilder draft);
}
