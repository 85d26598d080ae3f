package picaterm.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import picaterm.search.index.PagedBits;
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

  Hits(PagedBits numbers) {
    int used = 0;
    for (int place = 0; (place = numbers.nextPlace(place)) != PagedBits.END; place++) {
      used++;
    }
    words = new long[used];
    places = new int[used];
    before = new int[used + 1];
    for (int i = 0; i < used; i++) {
      places[i] = numbers.nextPlace(i == 0 ? 0 : places[i - 1] + 1);
      words[i] = numbers.word(places[i]);
      before[i + 1] = before[i] + Long.bitCount(words[i]);
    }
  }

  /** These numbers, each once, whatever order they are given in. */
  public static Hits of(int... numbers) {
    return new Hits(PagedBits.of(numbers));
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

  @Internal
  public PagedBits bits() {
    PagedBits bits = new PagedBits();
    for (int i = 0; i < words.length; i++) {
      bits.addWord(places[i], words[i]);
    }
    return bits;
  }
}
