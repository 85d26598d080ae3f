package picaterm.exchange;

import picaterm.record.PicaRecord;

/** How one format is recognised, read and written. An instance serves one file. */
interface Serialization {
  /** How many of this format's fields the beginning of a file seems to hold. */
  long evidence(String head);

  /** Reads the next record, sound or broken, into the draft; false at the end of the input. */
  boolean read(TextInput input, Draft draft);

  /** Whether a value with this character is read back as it was written. */
  boolean carries(int codePoint);

  String write(PicaRecord record);

  /** What stands between two records. */
  String separator();
}
