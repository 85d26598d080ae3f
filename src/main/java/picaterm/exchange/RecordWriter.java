package picaterm.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picaterm.directory.Directories;
import picaterm.exchange.io.FormatWriter;
import picaterm.exchange.io.InstancePool;
import picaterm.exchange.io.RecordSize;
import picaterm.marc.Agency;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.internal.Internal;

/** Writes records one at a time, as UTF-8. The caller buffers and closes the stream. */
public final class RecordWriter {
  private final Format format;
  private final Directories directories;
  private final FormatWriter writing;
  private final OutputStream out;
  private final List<Message> oversized = new ArrayList<>();
  private final Optional<InstancePool<FormatWriter>> twins;
  private boolean first = true;

  public RecordWriter(Format format, OutputStream out, Surroundings surroundings, Table table) {
    this(format, out, surroundings, table, Agency.UNNAMED);
  }

  /** Writes MARC in the name of this agency. */
  public RecordWriter(
      Format format, OutputStream out, Surroundings surroundings, Table table, Agency agency) {
    this.format = format;
    this.writing = format.writing(surroundings, table, agency);
    this.directories = surroundings.directories();
    this.out = out;
    twins = writing.twins().map(InstancePool::new);
  }

  /** The limit that keeps this record from being read back in one of the formats, if any. */
  @Internal
  public static Optional<Message> excess(PicaRecord record, Directories directories) {
    return RecordSize.excess(record, directories);
  }

  /**
   * Writes the whole record or nothing of it.
   *
   * @throws Refusal naming a value that the format cannot carry; further records may follow
   */
  public void write(PicaRecord record) throws IOException {
    append(record, encode(writing, record));
  }

  /** Whether {@link #encode} may be called on several threads at once, and in any order. */
  @Internal
  public boolean encodesInParallel() {
    return twins.isPresent();
  }

  /** The first half of {@link #write}, which does the work and refuses as it does. */
  @Internal
  public byte[] encode(PicaRecord record) {
    return twins.isEmpty()
        ? encode(writing, record)
        : twins.get().use(twin -> encode(twin, record));
  }

  private byte[] encode(FormatWriter encoder, PicaRecord record) {
    for (Field field : record.fields()) {
      for (int i = 0; i < field.subfields().size(); i++) {
        Subfield subfield = field.subfields().get(i);
        int character = firstUnfit(subfield.value());
        if (character >= 0) {
          throw new Refusal(
              "exchange.cannot-carry",
              record.idn().orElse("?"),
              field.tag() + " $" + subfield.code(),
              "U+%04X".formatted(character),
              format);
        }
      }
    }
    return encoder.encode(record);
  }

  /** The second half of {@link #write}, for one record after the other. */
  @Internal
  public void append(PicaRecord record, byte[] encoded) throws IOException {
    if (format.isPica() && !RecordSize.isSmall(encoded.length)) {
      RecordSize.excess(record, directories)
          .map(excess -> Message.of("exchange.oversized", record.idn().orElse("?"), excess))
          .ifPresent(oversized::add);
    }
    out.write((first ? writing.opening() : writing.separator()).getBytes(UTF_8));
    out.write(writing.heading(record).getBytes(UTF_8));
    out.write(encoded);
    first = false;
  }

  /** Ends the file, and tells what the user should know about it. */
  public List<Message> finish() throws IOException {
    out.write((first ? writing.opening() : "").getBytes(UTF_8));
    writing.writeWithheld(out);
    out.write(writing.closing().getBytes(UTF_8));
    return Stream.concat(oversized.stream(), writing.remarks().stream()).toList();
  }

  /** The stream, if it is PICA Plain and has its first record. */
  Optional<OutputStream> plainSoFar() {
    return format == Format.PLAIN && !first ? Optional.of(out) : Optional.empty();
  }

  private int firstUnfit(String value) {
    for (int at = 0; at < value.length(); at++) {
      // Every format carries the printable characters of ASCII.
      if (value.charAt(at) < ' ' || value.charAt(at) > '~') {
        int c = value.codePointAt(at);
        if (!writing.carries(c) || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)) {
          return c;
        }
        at += Character.charCount(c) - 1;
      }
    }
    return -1;
  }
}
