package picaterm.search.index;

import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.util.ArrayUtil;

/**
 * The store numbers of one segment's documents, deleted ones included. Records are indexed in their
 * order, so the numbers come in runs: documents 0 to 249 may be the records 5,001 to 5,250. The
 * runs are noted with the segment, and a search need not read a number for each document.
 */
final class NumberRuns {
  /** The name of the segment's attribute that holds the note. */
  static final String ATTRIBUTE = "picaterm.numbers";

  /** Each run's first document, and last the count of documents. */
  private final int[] starts;

  /** What makes a run's documents their numbers when added. */
  private final int[] shifts;

  private final int highest;

  NumberRuns(String note) throws IOException {
    ByteArrayDataInput in = new ByteArrayDataInput(Base64.getDecoder().decode(note));
    int[] firsts = new int[2];
    int[] added = new int[2];
    int count = 0;
    int most = 0;
    for (int shift = 0; !in.eof(); count++) {
      firsts = ArrayUtil.grow(firsts, count + 2);
      added = ArrayUtil.grow(added, count + 1);
      shift += in.readZInt();
      added[count] = shift;
      firsts[count + 1] = firsts[count] + in.readVInt();
      most = Math.max(most, firsts[count + 1] - 1 + shift);
    }
    starts = Arrays.copyOf(firsts, count + 1);
    shifts = Arrays.copyOf(added, count);
    highest = most;
  }

  /** For each run, how its shift differs from the one before, and its length. */
  static String note(NumericDocValues numbers) throws IOException {
    ByteBuffersDataOutput out = new ByteBuffersDataOutput();
    int document = numbers.nextDoc();
    for (int before = 0; document != NumericDocValues.NO_MORE_DOCS; ) {
      int start = document;
      int shift = (int) numbers.longValue() - start;
      int length = 0;
      do {
        length++;
        document = numbers.nextDoc();
      } while (document == start + length && numbers.longValue() == document + (long) shift);
      out.writeZInt(shift - before);
      out.writeVInt(length);
      before = shift;
    }
    return Base64.getEncoder().encodeToString(out.toArrayCopy());
  }

  int highest() {
    return highest;
  }

  int of(int document) {
    return document + shifts[runOf(document)];
  }

  /** Adds the numbers of these documents to a set. */
  void addNumbers(PagedBits documents, PagedBits numbers) {
    int run = 0;
    for (int from = documents.next(0), to; from != PagedBits.END; from = documents.next(to)) {
      if (from >= starts[run + 1]) {
        run = from < starts[run + 2] ? run + 1 : runOf(from);
      }
      to = Math.min(starts[run + 1], (from | Long.SIZE - 1) + 1);
      numbers.addShifted(documents, from, to, shifts[run]);
    }
  }

  /** The documents that have one of these numbers. */
  PagedBits documents(PagedBits numbers) {
    PagedBits documents = new PagedBits();
    for (int run = 0; run < shifts.length; run++) {
      int shift = shifts[run];
      documents.addShifted(numbers, starts[run] + shift, starts[run + 1] + shift, -shift);
    }
    return documents;
  }

  private int runOf(int document) {
    int found = Arrays.binarySearch(starts, document);
    return found >= 0 ? found : -found - 2;
  }
}
