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
    for (Field field : record.fields()) {
      for (Subfield subfield : field.subfields()) {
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
    String text = writing.write(record);
    if (format.isPica() && !RecordSize.isSmall(text.length())) {
      RecordSize.excess(record, directories)
          .map(excess -> Message.of("exchange.oversized", record.idn().orElse("?"), excess))
          .ifPresent(oversized::add);
    }
    out.write((first ? writing.opening() : writing.separator()).getBytes(UTF_8));
    out.write(text.getBytes(UTF_8));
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
    int at = 0;
    while (at < value.length()) {
      int c = value.codePointAt(at);
      if (!writing.carries(c) || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)) {
        return c;
      }
      at += Character.charCount(c);
    }
    return -1;
  }
}
