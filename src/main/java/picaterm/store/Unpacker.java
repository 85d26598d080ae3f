package picaterm.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32C;

/** Reads what a {@link Packer} wrote, in the same order. */
final class Unpacker {
  private final byte[] bytes;
  private final int end;
  private int position;

  Unpacker(byte[] bytes) {
    this(bytes, bytes.length);
  }

  private Unpacker(byte[] bytes, int end) {
    this.bytes = bytes;
    this.end = end;
  }

  /** Reads {@link Packer#sealed} bytes, if their checksum is right. */
  static Unpacker ofSealed(byte[] bytes) {
    int end = bytes.length - Integer.BYTES;
    CRC32C crc = new CRC32C();
    crc.update(bytes, 0, Math.max(end, 0));
    if (end < 0 || ByteBuffer.wrap(bytes).getInt(end) != (int) crc.getValue()) {
      throw new Damage("wrong checksum");
    }
    return new Unpacker(bytes, end);
  }

  boolean hasMore() {
    return position < end;
  }

  int octet() {
    return bytes[position++] & 0xFF;
  }

  long number() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      int next = octet();
      value |= (next & 0x7FL) << shift;
      if (next < 0x80) {
        return value;
      }
    }
  }

  int integer() {
    return Math.toIntExact(number());
  }

  long signed() {
    long value = number();
    return (value >>> 1) ^ -(value & 1);
  }

  String text() {
    long head = number();
    int length = (int) (head >>> 1);
    int start = position;
    position += length;
    return (head & 1) == 0
        ? new String(bytes, start, length, UTF_8)
        : ByteBuffer.wrap(bytes, start, length).asCharBuffer().toString();
  }

  byte[] rest() {
    return Arrays.copyOfRange(bytes, position, end);
  }
}
