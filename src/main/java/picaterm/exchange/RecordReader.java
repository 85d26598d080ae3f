package picaterm.exchange;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picaterm.directory.Directories;
import picaterm.exchange.io.FormatReader;
import picaterm.exchange.io.RecordBuilder;
import picaterm.exchange.pica.Normalized;
import picaterm.marc.Agency;
import picaterm.record.Diagnostic;
import picaterm.record.PicaRecord;
import picaterm.record.internal.SystemFields;
import picaterm.record.internal.TitleFields;
import picaterm.text.Message;

/**
 * Reads a file's records one at a time, in constant memory. The caller closes the stream.
 *
 * <p>A broken record is an {@link Entry} with faults, and reading goes on. What ends the whole file
 * (another format, a damaged gzip) is a {@link picaterm.text.Refusal}.
 */
public final class RecordReader {
  private final TextInput input;
  private final Format format;
  private final Directories directories;
  private final FormatReader serialization;
  private Optional<Entry> readAhead = Optional.empty();
  private long count;

  public RecordReader(String name, InputStream in, ReadOptions options) {
    this(name, in, options, Agency.UNNAMED);
  }

  /** Takes the numbers that MARC has under this agency's ISIL for the catalogue's own. */
  public RecordReader(String name, InputStream in, ReadOptions options, Agency agency) {
    input = new TextInput(name, in, options.encoding());
    format = FormatDetection.of(name, input, options.format());
    directories = options.directories();
    serialization = format.serialization(directories, agency);
  }

  /** Whether the file has been read as Windows-1252 only because it is not UTF-8. */
  public boolean guessedEncoding() {
    return input.isGuessed();
  }

  /** What the user should know about the file as a whole, once it has been read. */
  public List<Message> remarks() {
    return serialization.findings();
  }

  /** The next record, or nothing at the end of the file. */
  public Optional<Entry> next() {
    Optional<Entry> entry = readAhead.or(this::read);
    readAhead = Optional.empty();
    if (count == 1
        && format.isPica()
        && entry.flatMap(Entry::record).filter(RecordReader::isNameless).isPresent()) {
      readAhead = read();
      if (readAhead.flatMap(Entry::idn).isPresent()) {
        return entry.map(RecordReader::asLeftover);
      }
    }
    return entry;
  }

  /**
   * Hands the writer some of the next records without parsing them, if the two formats have such a
   * way and the records are beyond doubt. Returns how many; after 0 it is the turn of {@link
   * #next}.
   *
   * @throws IOException only from the writer's stream
   */
  public int copyTo(RecordWriter writer) throws IOException {
    Optional<OutputStream> out = writer.plainSoFar();
    if (out.isEmpty()
        || readAhead.isPresent()
        || count == 0
        || !(serialization instanceof Normalized normalized)) {
      return 0;
    }
    int copied = normalized.copyAsPlain(input, out.get());
    count += copied;
    return copied;
  }

  private Optional<Entry> read() {
    RecordBuilder draft = new RecordBuilder(format);
    if (!serialization.read(input, draft)) {
      return Optional.empty();
    }
    draft.measure(directories);
    return Optional.of(draft.toEntry(++count));
  }

  private static boolean isNameless(PicaRecord record) {
    return Stream.of(SystemFields.TYPE, SystemFields.IDN, TitleFields.TITLE)
        .allMatch(tag -> record.field(tag).isEmpty());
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
