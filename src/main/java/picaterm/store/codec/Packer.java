package picaterm.store.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Writes the numbers and texts that the format is made of. {@link Unpacker} reads them. */
final class Packer {
  private byte[] bytes;
  private int size;

  Packer(int expectedSize) {
    bytes = new byte[expectedSize];
  }

  Packer octet(int value) {
    reserve(1);
    bytes[size++] = (byte) value;
    return this;
  }

  /** Seven bits a byte, lowest first; the high bit says that more follow. */
  Packer number(long value) {
    long rest = value;
    for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
      octet((int) rest | 0x80);
    }
    return octet((int) rest);
  }

  Packer signed(long value) {
    return number((value << 1) ^ (value >> 63));
  }

  /** UTF-8, unless the text has half a surrogate pair, which only UTF-16 can keep. */
  Packer text(String text) {
    if (ascii(text)) {
      return this;
    }
    byte[] utf8 = text.getBytes(UTF_8);
    // The encoder writes a question mark for what it cannot encode.
    if (hasQuestionMark(utf8) && !new String(utf8, UTF_8).equals(text)) {
      ByteBuffer utf16 = ByteBuffer.allocate(2 * text.length());
      utf16.asCharBuffer().put(text);
      return number(2L * utf16.capacity() + 1).raw(utf16.array());
    }
    return number(2L * utf8.length).raw(utf8);
  }

  Packer raw(byte[] more) {
    return raw(more, more.length);
  }

  Packer raw(byte[] more, int length) {
    reserve(length);
    System.arraycopy(more, 0, bytes, size, length);
    size += length;
    return this;
  }

  byte[] toBytes() {
    return Arrays.copyOf(bytes, size);
  }

  /** Writes the text if it is all ASCII, as most values are, and tells whether it was. */
  private boolean ascii(String text) {
    int start = size;
    int length = text.length();
    number(2L * length).reserve(length);
    int all = 0;
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      all |= c;
      bytes[size + i] = (byte) c;
    }
    size = all < 0x80 ? size + length : start;
    return all < 0x80;
  }

  private void reserve(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(size + more, 2 * bytes.length));
    }
  }

  private static boolean hasQuestionMark(byte[] utf8) {
    for (byte each : utf8) {
      if (each == '?') {
        return true;
      }
    }
    return false;
  }
}
