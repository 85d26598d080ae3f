package picaterm.cli.io;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import picaterm.exchange.io.Conversion;
import picaterm.exchange.io.Original;
import picaterm.record.PicaRecord;
import picaterm.store.codec.RecordCodec;
import picaterm.text.Refusal;

/**
 * The holdings records of an import, in a temporary file until all titles have been loaded. Their
 * title may come later, or in another file, and there may be millions of them.
 */
final class WaitingHoldings implements AutoCloseable {
  /** A holdings record, and what is needed to name it if it is refused. */
  record Waiting(
      String file, long number, PicaRecord record, Conversion conversion, Original original) {}

  private final TemporaryFolder folder = TemporaryFolder.make();
  private final Path file = folder.folder().resolve("holdings");
  private final DataOutputStream out;
  private long count;

  WaitingHoldings() {
    try {
      out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
    } catch (IOException e) {
      folder.close();
      throw Refusal.ofFile(file, e);
    }
  }

  void add(Waiting holdings) {
    try {
      write(holdings.file());
      out.writeLong(holdings.number());
      write(RecordCodec.write(holdings.record()));
      write(holdings.conversion().number());
      write(holdings.conversion().distinction());
      write(holdings.original().bytes());
      write(holdings.original().opening());
      write(holdings.original().closing());
      count++;
    } catch (IOException e) {
      throw Refusal.ofFile(file, e);
    }
  }

  long count() {
    return count;
  }

  void forEach(Consumer<Waiting> receiver) {
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      out.flush();
      for (long i = 0; i < count; i++) {
        receiver.accept(
            new Waiting(
                text(in),
                in.readLong(),
                RecordCodec.read(bytes(in)),
                new Conversion(text(in), text(in), true, List.of()),
                new Original(bytes(in), OptionalLong.empty(), text(in), text(in))));
      }
    } catch (IOException e) {
      throw Refusal.ofFile(file, e);
    }
  }

  @Override
  public void close() {
    try (folder) {
      out.close();
    } catch (IOException e) {
      throw Refusal.ofFile(file, e);
    }
  }

  private void write(String text) throws IOException {
    write(text.getBytes(StandardCharsets.UTF_8));
  }

  private void write(byte[] bytes) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String text(DataInputStream in) throws IOException {
    return new String(bytes(in), StandardCharsets.UTF_8);
  }

  private static byte[] bytes(DataInputStream in) throws IOException {
    return in.readNBytes(in.readInt());
  }
}
