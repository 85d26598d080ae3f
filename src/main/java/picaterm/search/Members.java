package picaterm.search;

import java.util.BitSet;

/**
 * Lists a bit set. The workstation runs on Java's quick compiler, which has no instruction for
 * finding a bit; a De Bruijn sequence does it in a third of the time.
 */
final class Members {
  private static final long DE_BRUIJN = 0x03F79D71B4CB0A89L;
  private static final byte[] BIT = new byte[Long.SIZE];

  static {
    for (int bit = 0; bit < Long.SIZE; bit++) {
      BIT[key(1L << bit)] = (byte) bit;
    }
  }

  private Members() {}

  /** Ascending. */
  static int[] of(BitSet set) {
    int[] members = new int[set.cardinality()];
    long[] words = set.toLongArray();
    int size = 0;
    for (int i = 0; i < words.length; i++) {
      for (long word = words[i]; word != 0; word &= word - 1) {
        members[size++] = i * Long.SIZE + BIT[key(word & -word)];
      }
    }
    return members;
  }

  private static int key(long oneBit) {
    return (int) ((oneBit * DE_BRUIJN) >>> 58);
  }
}
