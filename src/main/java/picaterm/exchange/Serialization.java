package picaterm.exchange;

/** How one format is recognised and read. An instance serves one file. */
interface Serialization {
  /** How many of this format's fields the beginning of a file seems to hold. */
  long evidence(String head);

  /** Reads the next record, sound or broken, into the draft; false at the end of the input. */
  boolean read(TextInput input, Draft draft);
}
