package picaterm.search.index;

import java.io.IOException;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;

/** The values that a run of records has for one sort key. Documents are added in their order. */
final class SortColumn {
  private final ByteBuffersDataOutput bytes = new ByteBuffersDataOutput();

  /** For each value, how far its document lies from the one before, and its length. */
  private final PackedNumbers heads = new PackedNumbers();

  private int lastDocument = -1;
  private long length;

  void add(int document, BytesRef value) {
    bytes.writeBytes(value.bytes, value.offset, value.length);
    heads.add(document - lastDocument);
    heads.add(value.length);
    lastDocument = document;
    length += value.length;
  }

  long memory() {
    return length + heads.memory();
  }

  /** For Lucene to read from first to last. */
  BinaryDocValues values() {
    int[] steps = heads.toArray();
    DataInput in = bytes.toDataInput();
    return new BinaryDocValues() {
      private final BytesRefBuilder value = new BytesRefBuilder();
      private int document = -1;
      private int at;

      @Override
      public BytesRef binaryValue() {
        return value.get();
      }

      @Override
      public int docID() {
        return document;
      }

      @Override
      public int nextDoc() throws IOException {
        if (at == steps.length) {
          document = NO_MORE_DOCS;
          return document;
        }
        document += steps[at++];
        value.growNoCopy(steps[at]);
        value.setLength(steps[at++]);
        in.readBytes(value.bytes(), 0, value.length());
        return document;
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
        return steps.length / 2;
      }
    };
  }
}
