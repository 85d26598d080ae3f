package picaterm.search;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.function.IntConsumer;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import picaterm.record.Idn;

/**
 * The links in the index. A term holds the target's IDN and a digest of the names that the linking
 * record was indexed with. So the index alone tells, even after a crash, who is out of date.
 */
final class LinkTerms {
  private static final Slot SLOT = new Slot("_link", "");

  private LinkTerms() {}

  /** The digest is empty where no key takes the target's names. */
  static void add(Entries entries, String idn, String digest) {
    entries.term(SLOT, prefix(idn) + digest);
  }

  static Match linkingTo(String idn) {
    return SLOT.term(Mask.literal(prefix(Idn.canonical(idn)) + Mask.RUN));
  }

  /** Names the records that were indexed with other names than this target has now. */
  static void findOutdated(IndexReader reader, String idn, Targets targets, IntConsumer numbers)
      throws IOException {
    BytesRef prefix = new BytesRef(prefix(idn));
    for (LeafReaderContext segment : reader.leaves()) {
      TermsEnum terms = Terms.getTerms(segment.reader(), SLOT.field()).iterator();
      BytesRef term = terms.seekCeil(prefix) == TermsEnum.SeekStatus.END ? null : terms.term();
      for (; term != null && StringHelper.startsWith(term, prefix); term = terms.next()) {
        if (term.length > prefix.length
            && !term.utf8ToString().equals(prefix(idn) + targets.names(idn).digest())) {
          report(terms.postings(null, PostingsEnum.NONE), segment.reader(), numbers);
        }
      }
    }
  }

  private static void report(PostingsEnum postings, LeafReader reader, IntConsumer numbers)
      throws IOException {
    Bits live = reader.getLiveDocs();
    NumericDocValues values = DocValues.getNumeric(reader, Entries.NUMBER);
    for (int doc = postings.nextDoc(); doc != NO_MORE_DOCS; doc = postings.nextDoc()) {
      if ((live == null || live.get(doc)) && values.advanceExact(doc)) {
        numbers.accept((int) values.longValue());
      }
    }
  }

  private static String prefix(String idn) {
    return idn + "\t";
  }
}
