package picaterm.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.lucene.util.FixedBitSet;
import picaterm.text.internal.Internal;

/**
 * What a search found: the records' numbers in the store, newest first. Immutable.
 *
 * <p>A session keeps all its sets, so they are held as words of 64 bits, without the empty ones:
 * 250 KB for a million hits, 16 bytes for one.
 */
public final class Hits {
  private final long[] words;

  /** Which word of the whole bit set each one is; ascending. */
  private final int[] places;

  /** How many hits lie before each word, and in the last entry their total. */
  private final int[] before;

  private Hits(long[] all) {
    int used = 0;
    for (long word : all) {
      used += word == 0 ? 0 : 1;
    }
    words = new long[used];
    places = new int[used];
    before = new int[used + 1];
    for (int place = 0, i = 0; i < used; place++) {
      if (all[place] != 0) {
        words[i] = all[place];
        places[i] = place;
        before[i + 1] = before[i] + Long.bitCount(all[place]);
        i++;
      }
    }
  }

  /** These numbers, each once, whatever order they are given in. */
  public static Hits of(int... numbers) {
    FixedBitSet set = new FixedBitSet(Arrays.stream(numbers).max().orElse(0) + 1);
    Arrays.stream(numbers).forEach(set::set);
    return from(set);
  }

  static Hits from(FixedBitSet numbers) {
    return new Hits(numbers.getBits());
  }

  public int size() {
    return before[words.length];
  }

  /** The number at a position, counted from 0. */
  public int get(int position) {
    int rank = size() - 1 - position;
    int found = Arrays.binarySearch(before, rank);
    int i = found >= 0 ? found : -found - 2;
    long word = words[i];
    for (int skipped = before[i]; skipped < rank; skipped++) {
      word &= word - 1;
    }
    return places[i] * Long.SIZE + Long.numberOfTrailingZeros(word);
  }

  /** The numbers in the order of their positions. */
  public IntStream stream() {
    return IntStream.range(0, size()).map(this::get);
  }

  /** Clears every bit of the set that is not one of these hits. */
  @Internal
  public void retainIn(FixedBitSet set) {
    long[] other = set.getBits();
    for (int place = 0, i = 0; place < other.length; place++) {
      other[place] &= i < places.length && places[i] == place ? words[i++] : 0;
    }
  }
}
