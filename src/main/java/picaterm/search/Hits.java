package picaterm.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** What a search found: the records' numbers in the store, newest first. Immutable. */
public final class Hits {
  private final int[] ascending;

  private Hits(int[] ascending) {
    this.ascending = ascending;
  }

  /** These numbers, each once, whatever order they are given in. */
  public static Hits of(int... numbers) {
    BitSet set = new BitSet();
    Arrays.stream(numbers).forEach(set::set);
    return from(set);
  }

  static Hits from(BitSet numbers) {
    return new Hits(Members.of(numbers));
  }

  public int size() {
    return ascending.length;
  }

  /** The number at a position, counted from 0. */
  public int get(int position) {
    return ascending[ascending.length - 1 - position];
  }

  /** The numbers in the order of their positions. */
  public IntStream stream() {
    return IntStream.range(0, size()).map(this::get);
  }

  BitSet numbers() {
    BitSet set = new BitSet(size() == 0 ? 0 : get(0) + 1);
    Arrays.stream(ascending).forEach(set::set);
    return set;
  }
}
