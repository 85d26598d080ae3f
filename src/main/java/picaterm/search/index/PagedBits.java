package picaterm.search.index;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.search.DocIdSetIterator;

/**
 * A set of documents or of store numbers, as bits on pages that exist only where one has been set.
 * So three records among ten million cost three pages. For one thread, unless it is only read.
 */
public final class PagedBits {
  /** What {@link #next} and {@link #nextPlace} return at the end. */
  public static final int END = NO_MORE_DOCS;

  private static final int WORDS = 64;
  private static final int PAGE_SHIFT = 12;
  private static final long[][] NO_PAGES = {};

  /** Null where no bit has been set. */
  private long[][] pages = NO_PAGES;

  public static PagedBits of(int... numbers) {
    PagedBits set = new PagedBits();
    for (int number : numbers) {
      set.add(number);
    }
    return set;
  }

  public boolean has(int bit) {
    return (word(bit >> 6) & 1L << bit) != 0;
  }

  void add(int bit) {
    addWord(bit >> 6, 1L << bit);
  }

  /** The 64 bits from 64 times {@code place} on. */
  public long word(int place) {
    int page = place >> 6;
    return page < pages.length && pages[page] != null ? pages[page][place & WORDS - 1] : 0;
  }

  public void addWord(int place, long word) {
    if (word != 0) {
      page(place >> 6)[place & WORDS - 1] |= word;
    }
  }

  /** The first place from this one on whose word is not empty. */
  public int nextPlace(int from) {
    for (int page = from >> 6, i = from & WORDS - 1; page < pages.length; page++, i = 0) {
      long[] words = pages[page];
      for (; words != null && i < WORDS; i++) {
        if (words[i] != 0) {
          return page * WORDS + i;
        }
      }
    }
    return END;
  }

  /** The first member from this bit on. */
  int next(int from) {
    long rest = word(from >> 6) >>> from;
    if (rest != 0) {
      return from + Long.numberOfTrailingZeros(rest);
    }
    int place = nextPlace((from >> 6) + 1);
    return place == END ? END : place * Long.SIZE + Long.numberOfTrailingZeros(word(place));
  }

  boolean isEmpty() {
    return nextPlace(0) == END;
  }

  int size() {
    int size = 0;
    for (long[] words : pages) {
      for (int i = 0; words != null && i < WORDS; i++) {
        size += words[i] == 0 ? 0 : Long.bitCount(words[i]);
      }
    }
    return size;
  }

  void addAll(DocIdSetIterator documents) throws IOException {
    int document = documents.nextDoc();
    while (document != NO_MORE_DOCS) {
      long[] words = page(document >> PAGE_SHIFT);
      int last = document | (1 << PAGE_SHIFT) - 1;
      do {
        words[document >> 6 & WORDS - 1] |= 1L << document;
        document = documents.nextDoc();
      } while (document <= last);
    }
  }

  /** Adds the members of a set that is of no use afterwards, since its pages are taken over. */
  void take(PagedBits other) {
    reach(other.pages.length - 1);
    for (int page = 0; page < other.pages.length; page++) {
      long[] added = other.pages[page];
      long[] words = pages[page];
      if (words == null) {
        pages[page] = added;
      } else if (added != null) {
        for (int i = 0; i < WORDS; i++) {
          words[i] |= added[i];
        }
      }
    }
  }

  /** Adds the other's members from {@code from} to before {@code to}, each raised by the shift. */
  void addShifted(PagedBits other, int from, int to, int shift) {
    for (int start = from, count; start < to; start += count) {
      count = Math.min(Long.SIZE - (start & Long.SIZE - 1), to - start);
      long bits = other.word(start >> 6) >>> start & -1L >>> -count;
      if (bits != 0) {
        int target = start + shift;
        addWord(target >> 6, bits << target);
        addWord((target >> 6) + 1, bits >>> 1 >>> ~target);
      }
    }
  }

  /** Adds all numbers below this one. */
  void addBelow(int end) {
    for (int place = 0; place < end >> 6; place++) {
      addWord(place, -1);
    }
    addWord(end >> 6, (1L << end) - 1);
  }

  void retainAll(PagedBits other) {
    mask(other, 0);
  }

  void removeAll(PagedBits other) {
    mask(other, -1);
  }

  void remove(int bit) {
    page(bit >> PAGE_SHIFT)[bit >> 6 & WORDS - 1] &= ~(1L << bit);
  }

  private void mask(PagedBits other, long inversion) {
    for (int page = 0; page < pages.length; page++) {
      long[] words = pages[page];
      long[] mask = page < other.pages.length ? other.pages[page] : null;
      if (words != null && mask != null) {
        for (int i = 0; i < WORDS; i++) {
          words[i] &= mask[i] ^ inversion;
        }
      } else if (words != null && inversion == 0) {
        Arrays.fill(words, 0);
      }
    }
  }

  private long[] page(int page) {
    reach(page);
    if (pages[page] == null) {
      pages[page] = new long[WORDS];
    }
    return pages[page];
  }

  private void reach(int page) {
    if (page >= pages.length) {
      pages = Arrays.copyOf(pages, Math.max(page + 1, pages.length * 3 / 2));
    }
  }
}
