package picaterm.search.update;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.List;
import java.util.function.IntConsumer;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import picaterm.pica3.Links;
import picaterm.record.Idn;
import picaterm.record.PicaRecord;
import picaterm.record.internal.RedirectFields;
import picaterm.search.index.DocumentNumbers;
import picaterm.search.index.IndexEntries;
import picaterm.search.index.SegmentReader;
import picaterm.search.term.IndexField;
import picaterm.search.term.Match;
import picaterm.search.term.TermPattern;

/**
 * The links in the index. A term holds the target's IDN and a digest of the names that the linking
 * record was indexed with. So the index alone tells, even after a crash, who is out of date. An
 * instance serves one thread.
 */
public final class LinkTerms {
  private static final IndexField INDEX_FIELD = new IndexField("_link", "");

  private static final IndexField STUB = new IndexField("_stub", "");

  private final List<SegmentReader> segments;

  LinkTerms(IndexReader reader, DocumentNumbers documentNumbers) throws IOException {
    segments = SegmentReader.all(reader, documentNumbers);
  }

  /** The digest is empty where no key takes the target's names. */
  static void add(IndexEntries entries, String idn, String digest) {
    entries.term(INDEX_FIELD, prefix(idn) + digest);
  }

  /** Notes that the record has been redirected, and where to. */
  static void addStub(IndexEntries entries, PicaRecord stub) {
    entries.term(STUB, "t");
    RedirectFields.link(stub).flatMap(Links::target).ifPresent(winner -> add(entries, winner, ""));
  }

  public static Match stubs() {
    return STUB.term(TermPattern.literal("t"));
  }

  public static Match linkingTo(String idn) {
    return INDEX_FIELD.term(TermPattern.literal(prefix(Idn.canonical(idn)) + TermPattern.RUN));
  }

  /** Names the records that were indexed with other names than this target has now. */
  void findOutdated(String idn, TargetNames targets, IntConsumer numbers) throws IOException {
    for (SegmentReader segment : segments) {
      BytesRef prefix = new BytesRef(prefix(idn));
      TermsEnum terms = segment.seeker(INDEX_FIELD.field());
      BytesRef term = terms.seekCeil(prefix) == TermsEnum.SeekStatus.END ? null : terms.term();
      for (; term != null && StringHelper.startsWith(term, prefix); term = terms.next()) {
        if (term.length > prefix.length
            && !term.utf8ToString().equals(prefix(idn) + targets.names(idn).digest())) {
          report(terms.postings(null, PostingsEnum.NONE), segment, numbers);
        }
      }
    }
  }

  private static void report(PostingsEnum postings, SegmentReader segment, IntConsumer numbers)
      throws IOException {
    for (int document; (document = postings.nextDoc()) != NO_MORE_DOCS; ) {
      if (segment.isLive(document)) {
        numbers.accept(segment.number(document));
      }
    }
  }

  private static String prefix(String idn) {
    return idn + "\t";
  }
}
