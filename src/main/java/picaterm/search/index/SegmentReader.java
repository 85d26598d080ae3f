package picaterm.search.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * A Lucene segment as one thread at a time reads it: by store numbers, and without deleted records.
 */
public final class SegmentReader {
  private final LeafReader leaf;
  private final NumberRuns numbers;
  private final @Nullable Bits live;
  private final Map<String, TermsEnum> seekers = new HashMap<>();

  /** The largest first. */
  public static List<SegmentReader> all(IndexReader reader, DocumentNumbers documentNumbers)
      throws IOException {
    List<SegmentReader> all = new ArrayList<>();
    for (LeafReaderContext leaf : reader.leaves()) {
      all.add(new SegmentReader(leaf.reader(), documentNumbers));
    }
    all.sort((one, other) -> other.size() - one.size());
    return all;
  }

  private SegmentReader(LeafReader leaf, DocumentNumbers documentNumbers) throws IOException {
    this.leaf = leaf;
    numbers = documentNumbers.in(leaf);
    live = leaf.getLiveDocs();
  }

  /** Its documents, with the deleted ones. */
  int size() {
    return leaf.maxDoc();
  }

  public int number(int document) {
    return numbers.of(document);
  }

  public boolean isLive(int document) {
    return live == null || live.get(document);
  }

  boolean hasDeletions() {
    return live != null;
  }

  /** The living documents of these records. */
  public PagedBits documents(PagedBits records) {
    return living(numbers.documents(records));
  }

  /** Takes the deleted documents out of the set, and returns it. */
  PagedBits living(PagedBits documents) {
    if (live != null) {
      for (int place = 0; (place = documents.nextPlace(place)) != PagedBits.END; place++) {
        for (long word = documents.word(place); word != 0; word &= word - 1) {
          int document = place * Long.SIZE + Long.numberOfTrailingZeros(word);
          if (!live.get(document)) {
            documents.remove(document);
          }
        }
      }
    }
    return documents;
  }

  /** Adds the records of these documents to a set. */
  public void addNumbers(PagedBits documents, PagedBits records) {
    numbers.addNumbers(documents, records);
  }

  /** Hands over these documents' values with their numbers. Each is valid during the call. */
  public void forEachSortValue(String field, PagedBits documents, ObjIntConsumer<BytesRef> receiver)
      throws IOException {
    BinaryDocValues values = DocValues.getBinary(leaf, field);
    for (int at = documents.next(0); at != PagedBits.END; at = documents.next(at + 1)) {
      if (values.advanceExact(at)) {
        receiver.accept(values.binaryValue(), number(at));
      }
    }
  }

  Terms terms(String field) throws IOException {
    return Terms.getTerms(leaf, field);
  }

  /**
   * The field's term cursor. It is reused, because after finding one term it finds the neighbours
   * quickly.
   */
  public TermsEnum seeker(String field) throws IOException {
    TermsEnum seeker = seekers.get(field);
    if (seeker == null) {
      seeker = terms(field).iterator();
      seekers.put(field, seeker);
    }
    return seeker;
  }

  /** Moves the cursor to the first term from this one on, and returns that. */
  static @Nullable BytesRef first(TermsEnum terms, BytesRef from) throws IOException {
    return terms.seekCeil(from) == TermsEnum.SeekStatus.END ? null : terms.term();
  }
}
