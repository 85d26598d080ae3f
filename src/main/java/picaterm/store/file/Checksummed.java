package picaterm.store.file;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32C;

/** Content followed by its checksum. */
public final class Checksummed {
  static final int SIZE = Integer.BYTES;

  private static final int MOST_CORRECTED = 4096;

  private Checksummed() {}

  public static byte[] close(byte[] content, int length) {
    return ByteBuffer.allocate(length + SIZE)
        .put(content, 0, length)
        .putInt(checksum(content, length))
        .array();
  }

  /** The content, if its checksum is right. */
  public static byte[] open(byte[] bytes) {
    int length = bytes.length - SIZE;
    if (length < 0 || ByteBuffer.wrap(bytes).getInt(length) != checksum(bytes, length)) {
      throw new Damage("wrong checksum");
    }
    return Arrays.copyOf(bytes, length);
  }

  /**
   * The content, if changing a single byte makes its checksum right. Heavier damage to 1,000 bytes
   * passes for that once in 17,000 times, so this is only for short content with a strict form.
   */
  public static byte[] corrected(byte[] bytes) {
    int length = bytes.length - SIZE;
    ByteBuffer trial = ByteBuffer.wrap(bytes.clone());
    for (int at = 0; length >= 0 && length <= MOST_CORRECTED && at < bytes.length; at++) {
      for (int change = 1; change <= 0xFF; change++) {
        trial.put(at, (byte) (bytes[at] ^ change));
        if (trial.getInt(length) == checksum(trial.array(), length)) {
          return Arrays.copyOf(trial.array(), length);
        }
      }
      trial.put(at, bytes[at]);
    }
    throw new Damage("more than one wrong byte");
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }
}
