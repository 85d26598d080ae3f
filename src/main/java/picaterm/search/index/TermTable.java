package picaterm.search.index;

import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.MSBRadixSorter;
import org.apache.lucene.util.UnicodeUtil;

/**
 * Numbers distinct terms from 0, and holds them as UTF-8. Unlike Lucene's {@code BytesRefHash} it
 * keeps each hash in the table, so that neither a collision nor growing has to fetch a term.
 */
final class TermTable {
  private static final int SPREAD = 0x9E3779B9;

  /** A term's hash in the upper half, its number plus one in the lower; 0 for a free place. */
  private long[] places = new long[16];

  private byte[] bytes = new byte[128];

  /** Term n lies between entries n and n + 1. */
  private int[] bounds = new int[16];

  private int size;

  /** Keeps the compiler from dropping the reads of {@link #anticipate}. */
  @SuppressWarnings("unused")
  private int fetched;

  int size() {
    return size;
  }

  long memory() {
    return (long) Long.BYTES * places.length + bytes.length + (long) Integer.BYTES * bounds.length;
  }

  /**
   * Has the processor fetch what adding these terms will read. Nothing here depends on anything
   * before it, so the waits for memory overlap; one at a time they are two thirds of adding.
   */
  void anticipate(String[] terms, int count) {
    int[] homes = new int[count];
    for (int i = 0; i < count; i++) {
      homes[i] = home(hash(terms[i]), places.length - 1);
    }
    int sum = 0;
    for (int home : homes) {
      sum += bytes[bounds[Math.max(0, (int) places[home] - 1)]];
    }
    fetched = sum;
  }

  /** The term's number; a new one if it was not here. */
  int add(String term) {
    int start = bounds[size];
    int end = append(term, start);
    int hash = hash(term);
    int mask = places.length - 1;
    int at = home(hash, mask);
    for (long place; (place = places[at]) != 0; at = (at + 1) & mask) {
      int number = (int) place - 1;
      if ((int) (place >> Integer.SIZE) == hash
          && Arrays.equals(bytes, bounds[number], bounds[number + 1], bytes, start, end)) {
        return number;
      }
    }
    size++;
    places[at] = ((long) hash << Integer.SIZE) | size;
    bounds = ArrayUtil.grow(bounds, size + 1);
    bounds[size] = end;
    if (3 * size > 2 * places.length) {
      grow();
    }
    return size - 1;
  }

  /** Points the reference at a term. */
  void get(int number, BytesRef term) {
    term.bytes = bytes;
    term.offset = bounds[number];
    term.length = bounds[number + 1] - term.offset;
  }

  /** The terms' numbers in the order of their bytes. */
  int[] sorted() {
    int[] order = new int[size];
    Arrays.setAll(order, number -> number);
    new MSBRadixSorter(Integer.MAX_VALUE) {
      @Override
      protected int byteAt(int i, int k) {
        int at = bounds[order[i]] + k;
        return at < bounds[order[i] + 1] ? bytes[at] & 0xFF : -1;
      }

      @Override
      protected void swap(int i, int j) {
        int other = order[i];
        order[i] = order[j];
        order[j] = other;
      }
    }.sort(0, size);
    return order;
  }

  /** Writes the term behind the others, where it stays only if it is new. Returns its end. */
  private int append(String term, int start) {
    int longest = start + UnicodeUtil.maxUTF8Length(term.length());
    if (longest > bytes.length) {
      bytes = Arrays.copyOf(bytes, longest + longest / 2);
    }
    return UnicodeUtil.UTF16toUTF8(term, 0, term.length(), bytes, start);
  }

  private void grow() {
    long[] old = places;
    places = new long[2 * old.length];
    int mask = places.length - 1;
    for (long place : old) {
      if (place != 0) {
        int at = home((int) (place >> Integer.SIZE), mask);
        while (places[at] != 0) {
          at = (at + 1) & mask;
        }
        places[at] = place;
      }
    }
  }

  private static int hash(String term) {
    return term.hashCode() * SPREAD;
  }

  /**
   * The first place to try for a hash. It uses the upper bits, which the multiplication mixes best.
   */
  private static int home(int hash, int mask) {
    return hash >>> Integer.numberOfLeadingZeros(mask);
  }
}
