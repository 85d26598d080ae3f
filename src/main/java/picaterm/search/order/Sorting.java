package picaterm.search.order;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import picaterm.search.index.PagedBits;
import picaterm.search.index.SegmentReader;
import picaterm.search.index.TwoThreads;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.internal.SharedWork;

/**
 * Sorts records by their values in the index. Those without a value come last in either direction,
 * and equal ones keep their order.
 *
 * <p>Four bytes of a value and the record's row make one {@code long}. These are sorted, then each
 * run of equals by its next four bytes. That reads a value far less often than comparing would.
 */
public final class Sorting {
  private static final int ROW_BITS = 31;
  private static final long ROW = (1L << ROW_BITS) - 1;
  private static final long LAST = 0xFFFF_FFFFL;

  /** A shorter stretch is not worth sharing with a second thread. */
  private static final int WORTH_SHARING = 20_000;

  private static final int PAGE = 256;

  private final int[] numbers;
  private final List<SegmentReader> segments;
  private final String iln;

  /** By the store's number a record's row, on pages that exist where there is such a record. */
  private final int[][] rows;

  /** By segment, the documents that are to be sorted. */
  private final Map<SegmentReader, PagedBits> documents = new HashMap<>();

  private final List<Values> columns = new ArrayList<>();
  private final long[] order;

  /** {@code numbers} are the store's, each once; {@code iln} says whose shelfmarks count. */
  public Sorting(int[] numbers, List<SegmentReader> segments, int iln) {
    this.numbers = numbers;
    this.segments = segments;
    this.iln = Integer.toString(iln);
    rows = new int[Arrays.stream(numbers).max().orElse(0) / PAGE + 1][];
    order = new long[numbers.length];
    for (int row = 0; row < numbers.length; row++) {
      int page = numbers[row] / PAGE;
      if (rows[page] == null) {
        rows[page] = new int[PAGE];
      }
      rows[page][numbers[row] % PAGE] = row;
      order[row] = row;
    }
    PagedBits wanted = PagedBits.of(numbers);
    segments.forEach(segment -> documents.put(segment, segment.documents(wanted)));
  }

  /** The numbers in their new order. */
  public int[] by(List<SortCriterion> criteria, Progress progress) throws IOException {
    Message job = Message.of("search.sorting");
    int steps = criteria.size() + 1;
    for (SortCriterion criterion : criteria) {
      progress.report(job, columns.size(), steps);
      Values values = new Values(numbers.length, segments.size(), criterion.descending());
      TwoThreads.forEach(segments, segment -> read(segment, criterion, values));
      columns.add(values);
    }
    progress.report(job, columns.size(), steps);
    sort(0, order.length, 0, 0);
    progress.report(job, steps, steps);
    int[] sorted = new int[order.length];
    Arrays.setAll(sorted, i -> numbers[(int) (order[i] & ROW)]);
    return sorted;
  }

  /**
   * Names the records that the index lacks: they are deleted, or were damaged when it was built.
   */
  public void forEachUnknown(IntConsumer unknown) {
    PagedBits known = new PagedBits();
    documents.forEach((segment, own) -> segment.addNumbers(own, known));
    for (int number : numbers) {
      if (!known.has(number)) {
        unknown.accept(number);
      }
    }
  }

  private void read(SegmentReader segment, SortCriterion criterion, Values values)
      throws IOException {
    int part = segments.indexOf(segment);
    Collation collation = new Collation();
    BytesRefBuilder bytes = new BytesRefBuilder();
    segment.forEachSortValue(
        criterion.key().field(),
        Objects.requireNonNull(documents.get(segment)),
        (value, number) ->
            values.put(
                rows[number / PAGE][number % PAGE],
                collated(value, criterion, collation),
                part,
                bytes));
    values.parts[part] = bytes.bytes();
  }

  private BytesRef collated(BytesRef value, SortCriterion criterion, Collation collation) {
    if (!criterion.key().isMark()) {
      return value;
    }
    String text = value.utf8ToString();
    String mark = criterion.key() == SortKey.SHELFMARK ? SortValues.ownShelfmark(text, iln) : text;
    return criterion.decimal() ? collation.decimal(mark) : collation.words(mark);
  }

  /** Sorts a run whose values are equal before this column and offset. */
  private void sort(int from, int to, int column, int offset) {
    if (to - from < 2 || column == columns.size()) {
      return;
    }
    Values values = columns.get(column);
    for (int i = from; i < to; i++) {
      int row = (int) (order[i] & ROW);
      order[i] = values.piece(row, offset) << ROW_BITS | row;
    }
    Arrays.sort(order, from, to);
    sortRuns(from, to, column, offset);
  }

  /** Sorts each run of equal pieces further. Half of a long stretch goes to a second thread. */
  private void sortRuns(int from, int to, int column, int offset) {
    int middle = to - from < WORTH_SHARING ? to : (from + to) >>> 1;
    while (middle < to && order[middle] >> ROW_BITS == order[middle - 1] >> ROW_BITS) {
      middle++;
    }
    if (middle < to) {
      int half = middle;
      SharedWork.forEach(
          2, part -> sortRuns(part == 0 ? from : half, part == 0 ? half : to, column, offset));
      return;
    }
    Values values = columns.get(column);
    for (int start = from, end; start < to; start = end) {
      long piece = order[start] >> ROW_BITS;
      end = start + 1;
      while (end < to && order[end] >> ROW_BITS == piece) {
        end++;
      }
      if (end - start > 1 && values.goesOn((int) (order[start] & ROW), offset)) {
        sort(start, end, column, offset + Integer.BYTES);
      } else {
        sort(start, end, column + 1, 0);
      }
    }
  }

  /** One key's values, by row. */
  private static final class Values {
    /** Bounds the depth of the sort, whatever a record holds. */
    private static final int LONGEST = 600;

    private final int[] starts;
    private final short[] lengths;
    private final boolean descending;

    /** The values' bytes by segment, and which of these each row's are in. */
    private final byte[][] parts;

    private final short[] partOf;

    Values(int count, int segments, boolean descending) {
      starts = new int[count];
      lengths = new short[count];
      partOf = new short[count];
      parts = new byte[segments][];
      this.descending = descending;
    }

    /** Appends the value to the bytes that will be this part. */
    void put(int row, BytesRef value, int part, BytesRefBuilder bytes) {
      starts[row] = bytes.length();
      lengths[row] = (short) Math.min(value.length, LONGEST);
      partOf[row] = (short) part;
      if (bytes.length() + LONGEST > bytes.bytes().length) {
        bytes.grow(bytes.length() * 3 / 2 + LONGEST);
      }
      bytes.append(value.bytes, value.offset, lengths[row]);
    }

    /** Four bytes as an unsigned number, with zeros beyond the value's end. */
    long piece(int row, int offset) {
      int length = lengths[row];
      if (length == 0) {
        return LAST;
      }
      byte[] bytes = parts[partOf[row]];
      long piece = 0;
      for (int i = offset; i < offset + Integer.BYTES; i++) {
        piece = piece << Byte.SIZE | (i < length ? bytes[starts[row] + i] & 0xFF : 0);
      }
      return descending ? LAST - piece : piece;
    }

    /** Whether the value fills that piece, so that it or one with an equal piece may have more. */
    boolean goesOn(int row, int offset) {
      return lengths[row] >= offset + Integer.BYTES;
    }
  }
}
