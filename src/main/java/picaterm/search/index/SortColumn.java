package picaterm.search.index;

import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;

/** The values that a run of records has for one sort key. Documents are added in their order. */
final class SortColumn {
  private final BytesRefBuilder bytes = new BytesRefBuilder();
  private int[] documents = new int[1];

  /** Value n lies between entries n and n + 1. */
  private int[] bounds = new int[2];

  private int count;

  void add(int document, BytesRef value) {
    bytes.append(value);
    documents = ArrayUtil.grow(documents, count + 1);
    bounds = ArrayUtil.grow(bounds, count + 2);
    documents[count++] = document;
    bounds[count] = bytes.length();
  }

  long memory() {
    return bytes.bytes().length + 2L * Integer.BYTES * documents.length;
  }

  /** For Lucene to read from first to last. */
  BinaryDocValues values() {
    return new BinaryDocValues() {
      private int at = -1;

      @Override
      public BytesRef binaryValue() {
        return new BytesRef(bytes.bytes(), bounds[at], bounds[at + 1] - bounds[at]);
      }

      @Override
      public int docID() {
        return at < 0 ? -1 : at < count ? documents[at] : NO_MORE_DOCS;
      }

      @Override
      public int nextDoc() {
        at++;
        return docID();
      }

      @Override
      public int advance(int target) {
        throw new UnsupportedOperationException();
      }

      @Override
      public boolean advanceExact(int target) {
        throw new UnsupportedOperationException();
      }

      @Override
      public long cost() {
        return count;
      }
    };
  }
}
