package picaterm.exchange.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import picaterm.record.PicaRecord;
import picaterm.text.Message;
import picaterm.text.internal.Internal;

/** How one format is written. An instance serves one file. */
public interface FormatWriter {
  /** The record's text; a refusal if the format cannot hold it. */
  String write(PicaRecord record);

  /** The record as it goes into the file, after its {@link #heading}. */
  @Internal
  default byte[] encode(PicaRecord record) {
    return write(record).getBytes(UTF_8);
  }

  /** The part of the record's text that depends on its place in the file. */
  @Internal
  default String heading(PicaRecord record) {
    return "";
  }

  /**
   * Makes writers that {@linkplain #encode encode} records of the same file on other threads. There
   * are none if they depend on each other, or cost less to write than to hand over.
   */
  @Internal
  default Optional<Supplier<FormatWriter>> twins() {
    return Optional.empty();
  }

  /**
   * Whether a value with this character is read back as it was written. Printable ASCII must be.
   */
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

  /** Writes, before the closing, what had to wait for the last record, such as the contents. */
  @Internal
  default void writeWithheld(OutputStream out) throws IOException {}

  default String closing() {
    return "";
  }

  /** What the user should know about the whole file, once it is written. */
  default List<Message> remarks() {
    return List.of();
  }
}
