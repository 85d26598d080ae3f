package picaterm.exchange;

import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picaterm.directory.Directories;
import picaterm.record.Diagnostic;
import picaterm.record.PicaRecord;
import picaterm.text.Message;

/**
 * Reads a file's records one at a time, in constant memory. The caller closes the stream.
 *
 * <p>A broken record is an {@link Entry} with faults, and reading goes on. What ends the whole file
 * (another format, a damaged gzip) is a {@link picaterm.text.Refusal}.
 */
public final class RecordReader {
  private final TextInput input;
  private final Serialization serialization;
  private Optional<Entry> readAhead = Optional.empty();
  private long count;

  /** Without a format it is told from the content, as gzip and the encoding always are. */
  public RecordReader(String name, InputStream in, Optional<Format> format) {
    this(name, in, format, Directories.standard());
  }

  /** Reads PICA3 by these directories. */
  public RecordReader(
      String name, InputStream in, Optional<Format> format, Directories directories) {
    input = new TextInput(name, in);
    serialization = Detection.of(name, input, format).serialization(directories);
  }

  /** The next record, or nothing at the end of the file. */
  public Optional<Entry> next() {
    Optional<Entry> entry = readAhead.or(this::read);
    readAhead = Optional.empty();
    if (count == 1 && entry.flatMap(Entry::record).filter(RecordReader::isNameless).isPresent()) {
      readAhead = read();
      if (readAhead.flatMap(Entry::idn).isPresent()) {
        return entry.map(RecordReader::asLeftover);
      }
    }
    return entry;
  }

  private Optional<Entry> read() {
    Draft draft = new Draft();
    return serialization.read(input, draft)
        ? Optional.of(draft.toEntry(++count))
        : Optional.empty();
  }

  private static boolean isNameless(PicaRecord record) {
    return Stream.of("002@", "003@", "021A").allMatch(tag -> record.field(tag).isEmpty());
  }

  /** A file that was cut out of a longer one may begin with the last fields of a record. */
  private static Entry asLeftover(Entry entry) {
    Diagnostic warning = Diagnostic.warning(entry.line(), 1, Message.of("exchange.leftover"));
    return new Entry(
        entry.number(),
        entry.line(),
        entry.idn(),
        Optional.empty(),
        List.of(warning),
        entry.source());
  }
}
