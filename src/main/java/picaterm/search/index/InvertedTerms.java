package picaterm.search.index;

import java.io.IOException;
import org.apache.lucene.index.BaseTermsEnum;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * One field's sorted terms, for Lucene to read once from first to last. It counts for itself while
 * it writes them, so no statistics are kept here.
 */
final class InvertedTerms extends Terms {
  private final SortedTerms terms;
  private final int[] bounds;
  private final long[] places;
  private final boolean positions;

  /**
   * The nth term has the places from {@code bounds[n]} to the next bound. A place holds a document
   * in its upper half and a position in the lower.
   */
  InvertedTerms(SortedTerms terms, int[] bounds, long[] places, boolean positions) {
    this.terms = terms;
    this.bounds = bounds;
    this.places = places;
    this.positions = positions;
  }

  @Override
  public TermsEnum iterator() {
    return new Walk();
  }

  @Override
  public long size() {
    return terms.size();
  }

  @Override
  public long getSumTotalTermFreq() {
    throw new UnsupportedOperationException();
  }

  @Override
  public long getSumDocFreq() {
    throw new UnsupportedOperationException();
  }

  @Override
  public int getDocCount() {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean hasFreqs() {
    return positions;
  }

  @Override
  public boolean hasPositions() {
    return positions;
  }

  @Override
  public boolean hasOffsets() {
    return false;
  }

  @Override
  public boolean hasPayloads() {
    return false;
  }

  private final class Walk extends BaseTermsEnum {
    private final BytesRef term = new BytesRef();
    private final Postings postings = new Postings();
    private int rank = -1;

    @Override
    public @Nullable BytesRef next() {
      if (++rank >= terms.size()) {
        return null;
      }
      terms.get(rank, term);
      return term;
    }

    @Override
    public BytesRef term() {
      return term;
    }

    @Override
    public PostingsEnum postings(@Nullable PostingsEnum reuse, int flags) {
      postings.document = -1;
      postings.documentEnd = bounds[rank];
      postings.termEnd = bounds[rank + 1];
      return postings;
    }

    @Override
    public SeekStatus seekCeil(BytesRef text) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void seekExact(long ord) {
      throw new UnsupportedOperationException();
    }

    @Override
    public long ord() {
      return rank;
    }

    @Override
    public int docFreq() {
      throw new UnsupportedOperationException();
    }

    @Override
    public long totalTermFreq() {
      throw new UnsupportedOperationException();
    }

    @Override
    public ImpactsEnum impacts(int flags) {
      throw new UnsupportedOperationException();
    }
  }

  private final class Postings extends PostingsEnum {
    private int document;
    private int frequency;
    private int next;
    private int documentEnd;
    private int termEnd;

    @Override
    public int nextDoc() {
      next = documentEnd;
      if (next == termEnd) {
        document = NO_MORE_DOCS;
        return document;
      }
      document = documentAt(next);
      do {
        documentEnd++;
      } while (documentEnd < termEnd && documentAt(documentEnd) == document);
      frequency = documentEnd - next;
      return document;
    }

    private int documentAt(int index) {
      return (int) (places[index] >> Integer.SIZE);
    }

    @Override
    public int docID() {
      return document;
    }

    @Override
    public int freq() {
      return frequency;
    }

    @Override
    public int nextPosition() {
      return (int) places[next++];
    }

    @Override
    public int advance(int target) throws IOException {
      return slowAdvance(target);
    }

    @Override
    public long cost() {
      return (long) termEnd - next;
    }

    @Override
    public int startOffset() {
      return -1;
    }

    @Override
    public int endOffset() {
      return -1;
    }

    @Override
    public @Nullable BytesRef getPayload() {
      return null;
    }
  }
}
