package picaterm.exchange;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picaterm.directory.Directories;
import picaterm.exchange.io.FormatReader;
import picaterm.exchange.io.PendingEntry;
import picaterm.exchange.io.RecordBuilder;
import picaterm.exchange.pica.Normalized;
import picaterm.exchange.table.TableOptions;
import picaterm.exchange.table.TableReader;
import picaterm.marc.Agency;
import picaterm.record.Diagnostic;
import picaterm.record.PicaRecord;
import picaterm.record.Tag;
import picaterm.record.internal.SystemFields;
import picaterm.record.internal.TitleFields;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.internal.Internal;

/**
 * Reads a file's records one at a time, in constant memory. The caller closes the stream.
 *
 * <p>A broken record is an {@link Entry} with faults, and reading goes on. What ends the whole file
 * (another format, a damaged gzip) is a {@link Refusal}, after the records before it. Local and
 * copy fields that stand as a record of their own belong to the title before them.
 */
public final class RecordReader {
  /** How many records a named format may fail on before detection is believed. */
  private static final int TRIAL = 100;

  private final TextInput input;
  private final Format format;
  private final Directories directories;
  private final FormatReader serialization;
  private final Deque<Entry> readAhead = new ArrayDeque<>();
  private Optional<Message> doubt;
  private @Nullable RecordBuilder following;
  private @Nullable Refusal failure;
  private boolean ended;
  private long count;

  public RecordReader(String name, InputStream in, ReadOptions options) {
    this(name, in, options, Agency.UNNAMED);
  }

  /** Takes the numbers that MARC has under this agency's ISIL for the catalogue's own. */
  public RecordReader(String name, InputStream in, ReadOptions options, Agency agency) {
    this(name, in, options, agency, TableOptions.NONE);
  }

  /** Refuses options for a table if the file is none. */
  @Internal
  public RecordReader(
      String name, InputStream in, ReadOptions options, Agency agency, TableOptions table) {
    input = new TextInput(name, in, options.encoding());
    format = FormatDetection.of(name, input, options.format(), table);
    if (!format.isTable() && !table.equals(TableOptions.NONE)) {
      throw new Refusal("exchange.table.only-tables", name, format);
    }
    doubt = options.format().flatMap(named -> FormatDetection.doubt(name, input, named));
    directories = options.directories();
    serialization =
        format.isTable()
            ? new TableReader(format == Format.XLSX, directories, table)
            : format.serialization(directories, agency);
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
    doubt.ifPresent(this::tryNamedFormat);
    Optional<Entry> entry = Optional.ofNullable(readAhead.poll()).or(this::read);
    if (entry.isEmpty() && failure != null) {
      throw failure;
    }
    if (entry.filter(first -> first.number() == 1).isPresent()
        && format.isPica()
        && entry.flatMap(Entry::record).filter(RecordReader::isNameless).isPresent()) {
      read().ifPresent(readAhead::add);
      if (Optional.ofNullable(readAhead.peek()).flatMap(Entry::idn).isPresent()) {
        return entry.map(RecordReader::asLeftover);
      }
    }
    return entry;
  }

  /** Like {@link #next}, but leaves the conversion of a record to the caller's choice of thread. */
  @Internal
  public Optional<PendingEntry> nextPending() {
    if (count == 0 || !readAhead.isEmpty() || doubt.isPresent()) {
      return next().map(PendingEntry::of);
    }
    Optional<PendingEntry> entry = cut();
    if (entry.isEmpty() && failure != null) {
      throw failure;
    }
    return entry;
  }

  /** One message that names the true format says more than a fault for each line. */
  private void tryNamedFormat(Message otherwise) {
    long length = 0;
    while (readAhead.size() < TRIAL && length < TextInput.LONGEST) {
      Optional<Entry> entry = read();
      if (entry.isEmpty()) {
        break;
      }
      readAhead.add(entry.get());
      if (!entry.get().isRefused()) {
        doubt = Optional.empty();
        return;
      }
      length += entry.get().source().text().length();
    }
    throw new Refusal(otherwise, failure);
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
        || !readAhead.isEmpty()
        || following != null
        || ended
        || count == 0
        || !(serialization instanceof Normalized normalized)) {
      return 0;
    }
    int copied = normalized.copyAsPlain(input, out.get());
    count += copied;
    return copied;
  }

  private Optional<Entry> read() {
    return cut().map(pending -> pending.entry().get());
  }

  private Optional<PendingEntry> cut() {
    RecordBuilder draft = following == null ? readPart() : following;
    following = null;
    if (draft == null) {
      return Optional.empty();
    }
    while (following == null && !ended && mayGoOn()) {
      RecordBuilder part = readPart();
      following = part != null && draft.join(part) ? null : part;
    }
    return Optional.of(draft.toPendingEntry(++count, directories));
  }

  /** Normalized PICA+ is not read ahead without need, so that {@link #copyTo} gets its turn. */
  private boolean mayGoOn() {
    return format.isPica()
        && !(serialization instanceof Normalized && isTitleTag(input.upcoming(4)));
  }

  private static boolean isTitleTag(String text) {
    return text.startsWith("0") && Tag.parse(text).isPresent();
  }

  /** What stands between two of the format's boundaries, or null once the file has ended. */
  private @Nullable RecordBuilder readPart() {
    RecordBuilder part = new RecordBuilder(format);
    try {
      ended = ended || !serialization.read(input, part);
    } catch (Refusal refusal) {
      failure = refusal;
      ended = true;
    }
    return ended ? null : part;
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
