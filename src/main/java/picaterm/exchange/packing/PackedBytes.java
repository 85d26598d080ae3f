package picaterm.exchange.packing;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The bytes that go into an unpacker. They tell why it failed, and whether it yields too much. */
final class PackedBytes extends FilterInputStream {
  interface Step<T extends @Nullable Object> {
    T run() throws IOException;
  }

  /** Real records shrink to a tenth or so, and XML with bz2 to a fiftieth. */
  private static final int GREATEST_GROWTH = 500;

  private static final long ALWAYS_ALLOWED = 50_000_000;

  /** An uncompressed file of unstated length is held in memory by the library. */
  private static final long MOST_AT_ONCE = 50_000_000;

  private static final int ZIP_END = 0x504B0506;
  private static final int SHORTEST_ZIP_END = 18;

  private int lastFour;
  private long zipEnd;
  private long taken;
  private long takenBeforeStep;
  private long yielded;
  private boolean ended;
  private @Nullable IOException failure;

  PackedBytes(InputStream in) {
    super(in);
  }

  /** Runs a step of the unpacker, and names its failure unless the bytes could not be read. */
  <T extends @Nullable Object> T attempt(Packing packing, Step<T> step) throws IOException {
    takenBeforeStep = taken;
    try {
      return step.run();
    } catch (IOException | RuntimeException e) {
      if (failure != null) {
        throw failure;
      }
      boolean cut = isCutOff() || e instanceof EOFException;
      throw new PackingFault(
          cut ? "exchange.packed-truncated" : "exchange.packed-damaged", packing, e);
    }
  }

  /** Counts unpacked bytes and returns their number, unless they are out of all proportion. */
  int yielded(int count) throws PackingFault {
    yielded += Math.max(count, 0);
    if (yielded > ALWAYS_ALLOWED && yielded / GREATEST_GROWTH > taken) {
      throw new PackingFault("exchange.packed-bomb", GREATEST_GROWTH, null);
    }
    return count;
  }

  /** Whether they have run out, and not just after a zip's closing record. */
  boolean isCutOff() {
    return ended
        && (zipEnd == 0
            || taken - zipEnd < SHORTEST_ZIP_END
            || taken - zipEnd > SHORTEST_ZIP_END + 0xFFFF);
  }

  @Override
  public int read() throws IOException {
    return new ChunkStream(this::read).read();
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    try {
      if (taken - takenBeforeStep > MOST_AT_ONCE) {
        throw new PackingFault("exchange.zip-unreadable", "", null);
      }
      int count = in.read(buffer, offset, length);
      ended |= count < 0;
      for (int i = 0; i < count; i++) {
        lastFour = (lastFour << 8) | (buffer[offset + i] & 0xFF);
        zipEnd = lastFour == ZIP_END ? taken + i + 1 : zipEnd;
      }
      taken += Math.max(count, 0);
      return count;
    } catch (IOException e) {
      failure = e;
      throw e;
    }
  }

  /** Gzip looks for a further member only if bytes are waiting, which in a pipe is luck. */
  @Override
  public int available() {
    return 1;
  }
}
