package picaterm.search.index;

import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.BytesRef;

/** A list of numbers from 0 on, seven bits a byte. It grows by blocks, so nothing is copied. */
final class PackedNumbers {
  private static final int LONGEST_NUMBER = 5;
  private static final int LARGEST_BLOCK = 1 << 15;

  private final List<BytesRef> full = new ArrayList<>();
  private byte[] block = new byte[32];
  private int length;
  private int count;
  private long memory;

  void add(int number) {
    if (length + LONGEST_NUMBER > block.length) {
      full.add(new BytesRef(block, 0, length));
      block = new byte[Math.min(LARGEST_BLOCK, 2 * block.length)];
      memory += block.length;
      length = 0;
    }
    int rest = number;
    for (; rest > 0x7F; rest >>>= 7) {
      block[length++] = (byte) (rest | 0x80);
    }
    block[length++] = (byte) rest;
    count++;
  }

  long memory() {
    return memory;
  }

  int[] toArray() {
    int[] numbers = new int[count];
    int at = 0;
    for (BytesRef each : full) {
      at = unpack(each.bytes, each.length, numbers, at);
    }
    unpack(block, length, numbers, at);
    return numbers;
  }

  private static int unpack(byte[] bytes, int length, int[] numbers, int start) {
    int at = start;
    for (int i = 0, shift = 0; i < length; i++) {
      int more = bytes[i] >> 7;
      numbers[at] |= (bytes[i] & 0x7F) << shift;
      shift = (shift + 7) & more;
      at += 1 + more;
    }
    return at;
  }
}
