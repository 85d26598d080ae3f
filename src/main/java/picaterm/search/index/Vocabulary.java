package picaterm.search.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import picaterm.search.term.IndexField;

/**
 * The terms of some index fields, merged into one order. Those of deleted records may still be
 * among them. The largest segment gives a first page, and the others are read only within that.
 */
public record Vocabulary(List<SegmentReader> segments, List<IndexField> indexFields) {
  /** The first terms from this one on, or with {@code after} behind it. */
  public List<String> following(String from, boolean after, int count) throws IOException {
    Page page = new Page(new TreeSet<>(Comparator.naturalOrder()), count);
    for (IndexField indexField : indexFields) {
      BytesRef prefix = new BytesRef(indexField.prefix());
      BytesRef start = new BytesRef(indexField.prefix() + from + (after ? "\0" : ""));
      for (SegmentReader segment : segments) {
        TermsEnum terms = segment.seeker(indexField.field());
        BytesRef term = SegmentReader.first(terms, start);
        while (term != null && StringHelper.startsWith(term, prefix) && page.add(term, prefix)) {
          term = terms.next();
        }
      }
    }
    return page.texts();
  }

  /** The last terms before this one, the nearest first. */
  public List<String> preceding(String from, int count) throws IOException {
    Page page = new Page(new TreeSet<>(Comparator.reverseOrder()), count);
    for (IndexField indexField : indexFields) {
      BytesRef prefix = new BytesRef(indexField.prefix());
      BytesRef place = new BytesRef(indexField.prefix() + from);
      for (SegmentReader segment : segments) {
        TermsEnum terms = segment.seeker(indexField.field());
        for (BytesRef term :
            page.isFull()
                ? PrecedingTerms.downTo(terms, place, page.last(indexField), count)
                : PrecedingTerms.of(terms, place, prefix.length, count)) {
          page.add(term, prefix);
        }
      }
    }
    return page.texts();
  }

  /** Terms that are at most one or two edits away, the closest and then the commonest first. */
  public List<String> near(String word, int edits, int count) throws IOException {
    return new NearTerms(word, edits).in(segments, indexFields, count);
  }

  /** The first so many terms in the set's order, without their fields' prefixes. */
  private record Page(NavigableSet<BytesRef> terms, int size) {
    boolean isFull() {
      return !terms.isEmpty() && terms.size() >= size;
    }

    /** Returns false if the term lies beyond the page. */
    boolean add(BytesRef term, BytesRef prefix) {
      BytesRef bare =
          new BytesRef(term.bytes, term.offset + prefix.length, term.length - prefix.length);
      terms.add(BytesRef.deepCopyOf(bare));
      return terms.size() <= size || !bare.equals(terms.pollLast());
    }

    BytesRef last(IndexField indexField) {
      return new BytesRef(indexField.prefix() + terms.last().utf8ToString());
    }

    List<String> texts() {
      List<String> texts = new ArrayList<>(terms.size());
      for (BytesRef term : terms) {
        texts.add(term.utf8ToString());
      }
      return texts;
    }
  }
}
