package picaterm.search.index;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;

/**
 * Finds the terms before a place. Lucene reads only forwards, so the stretch before the place is
 * widened a byte at a time, and a stretch with too many terms to read is halved.
 */
final class PrecedingTerms {
  private static final int READ_AT_ONCE = 24;

  private final TermsEnum terms;
  private final int count;
  private final List<BytesRef> found = new ArrayList<>();

  private PrecedingTerms(TermsEnum terms, int count) {
    this.terms = terms;
    this.count = count;
  }

  /** Up to {@code count} terms that share the place's first {@code kept} bytes, nearest first. */
  static List<BytesRef> of(TermsEnum terms, BytesRef place, int kept, int count)
      throws IOException {
    PrecedingTerms search = new PrecedingTerms(terms, count);
    for (int length = place.length; length > kept && !search.isDone(); length--) {
      search.gather(
          new BytesRef(place.bytes, place.offset, length - 1),
          new BytesRef(place.bytes, place.offset, length));
    }
    return search.found;
  }

  /** Up to {@code count} terms before the place and from the lowest on, nearest first. */
  static List<BytesRef> downTo(TermsEnum terms, BytesRef place, BytesRef lowest, int count)
      throws IOException {
    PrecedingTerms search = new PrecedingTerms(terms, count);
    search.gather(lowest, place);
    return search.found;
  }

  private boolean isDone() {
    return found.size() >= count;
  }

  /** From the end of the stretch, which includes its lower bound and not its upper. */
  private void gather(BytesRef lower, BytesRef upper) throws IOException {
    List<BytesRef> first = new ArrayList<>();
    BytesRef term = SegmentReader.first(terms, lower);
    for (;
        term != null && term.compareTo(upper) < 0 && first.size() < READ_AT_ONCE;
        term = terms.next()) {
      first.add(BytesRef.deepCopyOf(term));
    }
    if (term != null && term.compareTo(upper) < 0) {
      BytesRef unread = BytesRef.deepCopyOf(term);
      BytesRef middle = between(unread, upper);
      gather(middle, upper);
      if (!isDone()) {
        gather(unread, middle);
      }
    }
    for (int i = first.size() - 1; i >= 0 && !isDone(); i--) {
      found.add(first.get(i));
    }
  }

  /** Halfway between the two, read as fractions. */
  private static BytesRef between(BytesRef lower, BytesRef upper) {
    int length = Math.max(lower.length, upper.length) + 1;
    byte[] sum =
        number(lower, length)
            .add(number(upper, length))
            .shiftRight(1)
            .setBit(Byte.SIZE * length)
            .toByteArray();
    // The bit that was set keeps leading zeros; trailing ones would put it behind an equal term.
    int end = sum.length;
    while (end > 1 && sum[end - 1] == 0) {
      end--;
    }
    return new BytesRef(Arrays.copyOfRange(sum, 1, end));
  }

  private static BigInteger number(BytesRef term, int length) {
    return new BigInteger(1, term.bytes, term.offset, term.length)
        .shiftLeft(Byte.SIZE * (length - term.length));
  }
}
