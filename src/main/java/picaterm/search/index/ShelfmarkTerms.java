package picaterm.search.index;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import picaterm.pica3.Links;
import picaterm.record.PicaRecord;
import picaterm.record.Shelfmark;
import picaterm.record.internal.CopyFields;
import picaterm.record.internal.RecordType;
import picaterm.search.term.IndexField;

/**
 * Shelfmarks in the index as they are spelled, in NFD, and so ordered that one seek answers each
 * question of shelving. The key {@code sig} cannot: to it {@code EB 90/1234} is the same as {@code
 * EB 90.1234}, and 10000 comes before 9999. A very long term is cut, so callers compare the record.
 */
public final class ShelfmarkTerms {
  private static final String FIELD = "_shelf";
  private static final Pattern RUNNING_NUMBER = Pattern.compile("\\d{4,9}");

  /** Less a running number, it gives ten digits that ascend as the number descends. */
  private static final int COUNTDOWN = 1_999_999_999;

  private ShelfmarkTerms() {}

  /** Adds one shelfmark of a record; the library is "" for a copy that belongs to all. */
  public static void add(IndexEntries entries, PicaRecord record, String library, String typed) {
    IndexField field = of(library);
    String mark = CopyFields.comparable(typed);
    RecordType type = RecordType.of(record);
    entries.term(field, type.isItem() ? item(mark) : type.isEstate() ? estate(mark) : any(mark));
    int dot = mark.lastIndexOf('.');
    if (dot >= 0 && RUNNING_NUMBER.matcher(mark.substring(dot + 1)).matches()) {
      int number = Integer.parseInt(mark.substring(dot + 1));
      entries.term(field, numberedBelow(mark.substring(0, dot)) + (COUNTDOWN - number));
    }
    if (type.isHeading()) {
      record.fields().stream()
          .flatMap(link -> Links.targets(link).stream())
          .forEach(
              whole -> entries.term(field, headingsOf(whole) + Shelfmark.sortKey(mark) + "\t"));
    }
  }

  /** The records with a shelfmark that begins so. */
  public static String beginning(String text) {
    return "m" + text;
  }

  public static String any(String mark) {
    return beginning(mark) + "\t";
  }

  public static String item(String mark) {
    return any(mark) + "i";
  }

  public static String estate(String mark) {
    return any(mark) + "e";
  }

  /** The records with a running number after this stem and a dot, the highest first. */
  public static String numberedBelow(String stem) {
    return "n" + Hashing.murmur3_128().hashString(stem, UTF_8);
  }

  /** The headings that link to a record, in the order of their shelfmarks. */
  public static String headingsOf(String idn) {
    return "h" + idn + "\t";
  }

  /**
   * Offers the numbers of a library's records in the order of their terms, until one is enough.
   *
   * @param wanted what one of the methods above has returned
   */
  public static void walk(IndexReader reader, String library, String wanted, IntPredicate enough)
      throws IOException {
    BytesRef prefix = new BytesRef(of(library).stored(wanted));
    Queue<Cursor> cursors =
        new PriorityQueue<>(
            Comparator.comparing(Cursor::term).thenComparingInt(cursor -> cursor.segment().ord));
    for (LeafReaderContext segment : reader.leaves()) {
      Terms all = segment.reader().terms(FIELD);
      if (all != null && mayHave(all, prefix)) {
        TermsEnum terms = all.iterator();
        BytesRef first = SegmentReader.first(terms, prefix);
        if (first != null && StringHelper.startsWith(first, prefix)) {
          cursors.add(new Cursor(segment, terms, first));
        }
      }
    }
    while (!cursors.isEmpty()) {
      Cursor first = cursors.remove();
      if (first.offer(enough)) {
        return;
      }
      BytesRef next = first.terms().next();
      if (next != null && StringHelper.startsWith(next, prefix)) {
        cursors.add(new Cursor(first.segment(), first.terms(), next));
      }
    }
  }

  /** Reads no file, since a segment's first and last terms are in memory. */
  private static boolean mayHave(Terms terms, BytesRef prefix) throws IOException {
    BytesRef first = terms.getMin();
    return prefix.compareTo(terms.getMax()) <= 0
        && (prefix.compareTo(first) >= 0 || StringHelper.startsWith(first, prefix));
  }

  /**
   * One segment's present term. Lucene's own view of all segments would read the first block of
   * each before every seek, and the editor seeks dozens of times for a key.
   */
  private record Cursor(LeafReaderContext segment, TermsEnum terms, BytesRef term) {
    /** Whether one of the term's records was enough. */
    boolean offer(IntPredicate enough) throws IOException {
      Bits live = segment.reader().getLiveDocs();
      NumericDocValues numbers = DocValues.getNumeric(segment.reader(), IndexEntries.NUMBER);
      PostingsEnum postings = terms.postings(null, PostingsEnum.NONE);
      for (int document; (document = postings.nextDoc()) != NO_MORE_DOCS; ) {
        if ((live == null || live.get(document))
            && numbers.advanceExact(document)
            && enough.test((int) numbers.longValue())) {
          return true;
        }
      }
      return false;
    }
  }

  private static IndexField of(String library) {
    return new IndexField(FIELD, library + "\t");
  }
}
