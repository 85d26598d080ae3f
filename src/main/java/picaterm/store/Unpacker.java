package picaterm.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Reads what a {@link Packer} wrote, in the same order. */
final class Unpacker {
  private final byte[] bytes;
  private int position;

  Unpacker(byte[] bytes) {
    this.bytes = bytes;
  }

  boolean hasMore() {
    return position < bytes.length;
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
    return Arrays.copyOfRange(bytes, position, bytes.length);
  }
}
