package picaterm.search.index;

import java.util.Arrays;

/**
 * Numbers terms from 0, and holds them as UTF-8. Unlike Lucene's {@code BytesRefHash} it keeps each
 * hash in the table, so that neither a collision nor growing has to fetch a term.
 *
 * <p>Where nearly every term is new, as IDNs and shelfmarks are, it stops looking for them and
 * gives each a new number. Sorting brings the few equal ones together.
 */
final class TermTable {
  /** A table with no more places stays in the processor's cache. */
  private static final int CACHED = 1024;

  /** With so many terms it can be told whether they repeat. */
  private static final int SAMPLE = 8192;

  /** A term's hash in the upper half, its number plus one in the lower; 0 for a free place. */
  private long[] places = new long[16];

  private byte[] bytes = new byte[128];

  /** Term n lies between entries n and n + 1. */
  private int[] bounds = new int[16];

  private int size;
  private long asked;
  private boolean looking = true;

  /** Keeps the compiler from dropping the reads of {@link #anticipate}. */
  @SuppressWarnings("unused")
  private int fetched;

  long memory() {
    return (long) Long.BYTES * places.length + bytes.length + (long) Integer.BYTES * bounds.length;
  }

  /**
   * Has the processor fetch what adding these terms will read. Nothing here depends on anything
   * before it, so the waits for memory overlap; one at a time they are two thirds of adding.
   */
  void anticipate(TermBurst terms) {
    int sum = 0;
    for (int i = 0; places.length > CACHED && i < terms.count(); i++) {
      long place = places[home(terms.hash(i), places.length - 1)];
      sum += bytes[bounds[Math.max(0, (int) place - 1)]];
    }
    fetched = sum;
  }

  /** The number of one of the terms; a new one if it was not here. */
  int add(TermBurst terms, int term) {
    if (!looking) {
      append(terms, term);
      return size - 1;
    }
    asked++;
    int hash = terms.hash(term);
    int mask = places.length - 1;
    int at = home(hash, mask);
    for (long place; (place = places[at]) != 0; at = (at + 1) & mask) {
      int number = (int) place - 1;
      if ((int) (place >> Integer.SIZE) == hash
          && terms.is(term, bytes, bounds[number], bounds[number + 1])) {
        return number;
      }
    }
    append(terms, term);
    places[at] = ((long) hash << Integer.SIZE) | size;
    if (size == SAMPLE && asked < SAMPLE + SAMPLE / 4) {
      looking = false;
      places = new long[0];
    } else if (3 * size > 2 * places.length) {
      grow();
    }
    return size - 1;
  }

  SortedTerms sorted() {
    return new SortedTerms(bytes, bounds, size);
  }

  private void append(TermBurst terms, int term) {
    int end = bounds[size] + terms.length(term);
    if (end >= bytes.length) {
      bytes = Arrays.copyOf(bytes, end + end / 2);
    }
    if (size + 1 == bounds.length) {
      bounds = Arrays.copyOf(bounds, size + size / 2);
    }
    terms.copy(term, bytes, bounds[size]);
    bounds[++size] = end;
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

  /**
   * The first place to try for a hash. It uses the upper bits, which the multiplication mixes best.
   */
  private static int home(int hash, int mask) {
    return hash >>> Integer.numberOfLeadingZeros(mask);
  }
}
