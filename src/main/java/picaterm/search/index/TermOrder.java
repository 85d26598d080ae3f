package picaterm.search.index;

import java.util.Arrays;

/**
 * Sorts terms by their bytes. The next four bytes of each are packed with its number into a {@code
 * long}; these are sorted, and then each run of equals by the four bytes after that. So a term is
 * fetched once for every four bytes, where Lucene's sorters fetch it twice for each.
 */
final class TermOrder {
  /** Fewer are sorted by comparing. */
  private static final int WORTH_COUNTING = 200;

  /** Below the four bytes stands how many of them the term has, and below that its number. */
  private static final int NUMBER_BITS = 28;

  private static final int PIECE_SHIFT = NUMBER_BITS + 3;
  private static final int NUMBER = (1 << NUMBER_BITS) - 1;
  private static final int DIGIT_BITS = 9;
  private static final int DIGIT = (1 << DIGIT_BITS) - 1;

  private final byte[] bytes;
  private final int[] bounds;
  private final long[] keys;
  private final long[] spare;

  private TermOrder(byte[] bytes, int[] bounds, int count) {
    this.bytes = bytes;
    this.bounds = bounds;
    keys = new long[count];
    spare = new long[count < WORTH_COUNTING ? 0 : count];
    Arrays.setAll(keys, number -> number);
  }

  /**
   * The numbers of the terms in their order, complemented for a term that repeats the one before.
   * Term n lies between bounds n and n + 1.
   */
  static int[] of(byte[] bytes, int[] bounds, int count) {
    TermOrder order = new TermOrder(bytes, bounds, count);
    order.sort(0, count, 0);
    int[] numbers = new int[count];
    for (int i = 0; i < count; i++) {
      int number = (int) order.keys[i] & NUMBER;
      numbers[i] = order.keys[i] < 0 ? ~number : number;
    }
    return numbers;
  }

  private void sort(int from, int to, int offset) {
    boolean ascending = true;
    for (int i = from; i < to; i++) {
      keys[i] = key((int) keys[i] & NUMBER, offset);
      ascending &= i == from || keys[i - 1] < keys[i];
    }
    if (!ascending) {
      sortKeys(from, to);
    }
    for (int start = from, end; start < to; start = end) {
      end = start + 1;
      while (end < to && keys[end] >> NUMBER_BITS == keys[start] >> NUMBER_BITS) {
        end++;
      }
      if (end - start > 1 && (keys[start] >> NUMBER_BITS & Integer.BYTES) != 0) {
        sort(start, end, offset + Integer.BYTES);
      } else {
        for (int repeat = start + 1; repeat < end; repeat++) {
          keys[repeat] |= Long.MIN_VALUE;
        }
      }
    }
  }

  private long key(int number, int offset) {
    int start = bounds[number] + offset;
    int length = Math.min(Integer.BYTES, bounds[number + 1] - start);
    long piece = 0;
    for (int i = 0; i < length; i++) {
      piece = piece << Byte.SIZE | (bytes[start + i] & 0xFF);
    }
    piece <<= Byte.SIZE * (Integer.BYTES - length);
    return piece << PIECE_SHIFT | (long) length << NUMBER_BITS | number;
  }

  /** Four rounds of counting cover the bits above the number, and end in {@code keys}. */
  private void sortKeys(int from, int to) {
    if (to - from < WORTH_COUNTING) {
      Arrays.sort(keys, from, to);
      return;
    }
    for (int shift = NUMBER_BITS; shift < Long.SIZE; shift += 2 * DIGIT_BITS) {
      distribute(keys, spare, from, to, shift);
      distribute(spare, keys, from, to, shift + DIGIT_BITS);
    }
  }

  private static void distribute(long[] source, long[] target, int from, int to, int shift) {
    int[] next = new int[DIGIT + 1];
    for (int i = from; i < to; i++) {
      next[(int) (source[i] >> shift) & DIGIT]++;
    }
    for (int digit = 0, place = from; digit <= DIGIT; digit++) {
      int count = next[digit];
      next[digit] = place;
      place += count;
    }
    for (int i = from; i < to; i++) {
      target[next[(int) (source[i] >> shift) & DIGIT]++] = source[i];
    }
  }
}
