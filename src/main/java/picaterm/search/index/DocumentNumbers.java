package picaterm.search.index;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;

/**
 * Which record each Lucene document stands for. A segment's {@link NumberRuns} are kept while it is
 * open. Thread-safe.
 */
public final class DocumentNumbers {
  private final Map<IndexReader.CacheKey, NumberRuns> known = new ConcurrentHashMap<>();

  NumberRuns in(LeafReader segment) throws IOException {
    IndexReader.CacheHelper core = segment.getCoreCacheHelper();
    NumberRuns numbers = known.get(core.getKey());
    if (numbers == null) {
      numbers = new NumberRuns(note(segment));
      if (known.putIfAbsent(core.getKey(), numbers) == null) {
        core.addClosedListener(known::remove);
      }
    }
    return numbers;
  }

  /** Of a segment without a note, all numbers are read. */
  private static String note(LeafReader segment) throws IOException {
    String note =
        segment instanceof org.apache.lucene.index.SegmentReader written
            ? written.getSegmentInfo().info.getAttribute(NumberRuns.ATTRIBUTE)
            : null;
    return note != null
        ? note
        : NumberRuns.note(DocValues.getNumeric(segment, IndexEntries.NUMBER));
  }

  /** No record with a higher number is in the index. */
  public int highest(IndexReader reader) throws IOException {
    int highest = 0;
    for (LeafReaderContext segment : reader.leaves()) {
      highest = Math.max(highest, in(segment.reader()).highest());
    }
    return highest;
  }
}
