package picaterm.store;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32C;

/** Content followed by its checksum. */
final class Seal {
  static final int SIZE = Integer.BYTES;

  private Seal() {}

  static byte[] close(byte[] content, int length) {
    return ByteBuffer.allocate(length + SIZE)
        .put(content, 0, length)
        .putInt(checksum(content, length))
        .array();
  }

  /** The content, if its checksum is right. */
  static byte[] open(byte[] bytes) {
    int length = bytes.length - SIZE;
    if (length < 0 || ByteBuffer.wrap(bytes).getInt(length) != checksum(bytes, length)) {
      throw new Damage("wrong checksum");
    }
    return Arrays.copyOf(bytes, length);
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }
}
