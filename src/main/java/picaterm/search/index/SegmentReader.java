package picaterm.search.index;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * A Lucene segment as one thread at a time reads it: by store numbers, and without deleted records.
 */
public final class SegmentReader {
  private final LeafReaderContext leaf;
  private final DocumentNumbers.Numbers numbers;
  private final @Nullable Bits live;
  private final Map<String, TermsEnum> seekers = new HashMap<>();

  public static List<SegmentReader> all(IndexReader reader, DocumentNumbers documentNumbers)
      throws IOException {
    List<SegmentReader> all = new ArrayList<>();
    for (LeafReaderContext leaf : reader.leaves()) {
      all.add(new SegmentReader(leaf, documentNumbers));
    }
    return all;
  }

  private SegmentReader(LeafReaderContext leaf, DocumentNumbers documentNumbers)
      throws IOException {
    this.leaf = leaf;
    numbers = documentNumbers.in(leaf.reader());
    live = leaf.reader().getLiveDocs();
  }

  LeafReaderContext leaf() {
    return leaf;
  }

  public int number(int document) {
    return numbers.of(document);
  }

  public boolean isLive(int document) {
    return live == null || live.get(document);
  }

  public void forEachNumber(IntConsumer receiver) {
    for (int document = 0; document < leaf.reader().maxDoc(); document++) {
      if (isLive(document)) {
        receiver.accept(number(document));
      }
    }
  }

  /** Hands over the wanted records' values with their numbers. Each is valid during the call. */
  public void forEachSortValue(String field, IntPredicate wanted, ObjIntConsumer<BytesRef> receiver)
      throws IOException {
    BinaryDocValues values = DocValues.getBinary(leaf.reader(), field);
    for (int document; (document = values.nextDoc()) != NO_MORE_DOCS; ) {
      if (isLive(document) && wanted.test(number(document))) {
        receiver.accept(values.binaryValue(), number(document));
      }
    }
  }

  Terms terms(String field) throws IOException {
    return Terms.getTerms(leaf.reader(), field);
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

  /** How many records have this term. Lucene's own count includes deleted ones. */
  int count(String field, String term) throws IOException {
    TermsEnum terms = seeker(field);
    if (!terms.seekExact(new BytesRef(term))) {
      return 0;
    }
    if (live == null) {
      return terms.docFreq();
    }
    int count = 0;
    for (PostingsEnum all = terms.postings(null, PostingsEnum.NONE);
        all.nextDoc() != NO_MORE_DOCS; ) {
      count += live.get(all.docID()) ? 1 : 0;
    }
    return count;
  }

  /** Adds the records of these documents to a set. */
  void add(DocIdSetIterator documents, FixedBitSet found) throws IOException {
    long[] words = found.getBits();
    for (int document; (document = documents.nextDoc()) != NO_MORE_DOCS; ) {
      if (isLive(document)) {
        int number = numbers.of(document);
        words[number >> 6] |= 1L << number;
      }
    }
  }
}
