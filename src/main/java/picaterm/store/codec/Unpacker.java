package picaterm.store.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import picaterm.store.file.Damage;

/** Reads what a {@link Packer} wrote, in the same order. Other bytes are {@link Damage}. */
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
    if (!hasMore()) {
      throw new Damage("ends too soon");
    }
    return bytes[position++] & 0xFF;
  }

  long number() {
    long value = 0;
    for (int shift = 0; shift < Long.SIZE; shift += 7) {
      int next = octet();
      value |= (next & 0x7FL) << shift;
      if (next < 0x80) {
        return value;
      }
    }
    throw new Damage("number without an end");
  }

  int integer() {
    return atMost(Integer.MAX_VALUE, number());
  }

  /** A count of things that follow, so never more than there are bytes left. */
  int count() {
    long count = number();
    return atMost(bytes.length - position, count);
  }

  long signed() {
    long value = number();
    return (value >>> 1) ^ -(value & 1);
  }

  String text() {
    long head = number();
    int length = atMost(bytes.length - position, head >>> 1);
    int start = position;
    position += length;
    return (head & 1) == 0
        ? new String(bytes, start, length, UTF_8)
        : ByteBuffer.wrap(bytes, start, length).asCharBuffer().toString();
  }

  byte[] rest() {
    return Arrays.copyOfRange(bytes, position, bytes.length);
  }

  private static int atMost(int most, long number) {
    if (number < 0 || number > most) {
      throw new Damage("number out of range");
    }
    return (int) number;
  }
}
