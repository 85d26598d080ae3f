package picaterm.search.index;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;

/**
 * Which record each Lucene document stands for. A segment's numbers are read once and kept while it
 * is open, at four bytes a record. Thread-safe.
 */
public final class DocumentNumbers {
  /** The numbers of one segment, deleted documents included. */
  static final class Numbers {
    private final int[] byDocument;
    private int highest;

    private Numbers(LeafReader segment) throws IOException {
      byDocument = new int[segment.maxDoc()];
      NumericDocValues values = DocValues.getNumeric(segment, IndexEntries.NUMBER);
      while (values.nextDoc() != NumericDocValues.NO_MORE_DOCS) {
        int number = (int) values.longValue();
        byDocument[values.docID()] = number;
        highest = Math.max(highest, number);
      }
    }

    int of(int document) {
      return byDocument[document];
    }
  }

  private final Map<IndexReader.CacheKey, Numbers> known = new ConcurrentHashMap<>();

  Numbers in(LeafReader segment) throws IOException {
    IndexReader.CacheHelper core = segment.getCoreCacheHelper();
    Numbers numbers = known.get(core.getKey());
    if (numbers == null) {
      numbers = new Numbers(segment);
      if (known.putIfAbsent(core.getKey(), numbers) == null) {
        core.addClosedListener(known::remove);
      }
    }
    return numbers;
  }

  /** No record with a higher number is in the index. */
  public int highest(IndexReader reader) throws IOException {
    int highest = 0;
    for (LeafReaderContext segment : reader.leaves()) {
      highest = Math.max(highest, in(segment.reader()).highest);
    }
    return highest;
  }
}
