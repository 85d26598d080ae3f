package picaterm.exchange.packing;

import java.io.IOException;
import java.io.InputStream;

/** A stream whose every way of reading goes through one function. Closing it does nothing. */
final class ChunkStream extends InputStream {
  interface Chunks {
    int read(byte[] buffer, int offset, int length) throws IOException;
  }

  private final Chunks chunks;

  ChunkStream(Chunks chunks) {
    this.chunks = chunks;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) < 1 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    return length == 0 ? 0 : chunks.read(buffer, offset, length);
  }
}
