package picaterm.search.index;

import org.apache.lucene.util.BytesRef;

/** The distinct terms of a {@link TermTable}, side by side in the order of their bytes. */
final class SortedTerms {
  private final byte[] bytes;

  /** The term of rank n lies between entries n and n + 1. */
  private final int[] bounds;

  private final int[] rankByNumber;
  private int size;

  /** Term n of the table lies between its bounds n and n + 1. It may hold a term several times. */
  SortedTerms(byte[] unsorted, int[] unsortedBounds, int count) {
    int[] order = TermOrder.of(unsorted, unsortedBounds, count);
    bytes = new byte[unsortedBounds[count]];
    bounds = new int[count + 1];
    rankByNumber = new int[count];
    for (int number : order) {
      if (number >= 0) {
        int start = unsortedBounds[number];
        int length = unsortedBounds[number + 1] - start;
        System.arraycopy(unsorted, start, bytes, bounds[size], length);
        bounds[size + 1] = bounds[size] + length;
        size++;
      }
      rankByNumber[number < 0 ? ~number : number] = size - 1;
    }
  }

  int size() {
    return size;
  }

  int rank(int number) {
    return rankByNumber[number];
  }

  /** Points the reference at a term. */
  void get(int rank, BytesRef term) {
    term.bytes = bytes;
    term.offset = bounds[rank];
    term.length = bounds[rank + 1] - term.offset;
  }
}
