package picaterm.search.order;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import picaterm.search.index.SegmentReader;
import picaterm.text.Message;
import picaterm.text.Progress;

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

  private final int[] numbers;
  private final List<SegmentReader> segments;
  private final String iln;

  /** By the store's number, a record's row plus one; 0 for those that are not to be sorted. */
  private final int[] rows;

  private final List<Values> columns = new ArrayList<>();
  private final long[] order;

  /** {@code numbers} are the store's, each once; {@code iln} says whose shelfmarks count. */
  public Sorting(int[] numbers, List<SegmentReader> segments, int iln) {
    this.numbers = numbers;
    this.segments = segments;
    this.iln = Integer.toString(iln);
    rows = new int[Arrays.stream(numbers).max().orElse(0) + 1];
    order = new long[numbers.length];
    for (int row = 0; row < numbers.length; row++) {
      rows[numbers[row]] = row + 1;
      order[row] = row;
    }
  }

  /** The numbers in their new order. */
  public int[] by(List<SortCriterion> criteria, Progress progress) throws IOException {
    Message job = Message.of("search.sorting");
    int steps = criteria.size() + 1;
    for (SortCriterion criterion : criteria) {
      progress.report(job, columns.size(), steps);
      columns.add(read(criterion));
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
    BitSet known = new BitSet();
    segments.forEach(segment -> segment.forEachNumber(known::set));
    Arrays.stream(numbers).filter(number -> !known.get(number)).forEach(unknown);
  }

  private Values read(SortCriterion criterion) throws IOException {
    Values values = new Values(numbers.length, criterion.descending());
    Collation collation = new Collation();
    for (SegmentReader segment : segments) {
      segment.forEachSortValue(
          criterion.key().field(),
          number -> number < rows.length && rows[number] > 0,
          (value, number) -> values.put(rows[number] - 1, collated(value, criterion, collation)));
    }
    return values;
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
    private byte[] bytes = new byte[0];
    private int used;

    Values(int count, boolean descending) {
      starts = new int[count];
      lengths = new short[count];
      this.descending = descending;
    }

    void put(int row, BytesRef value) {
      int length = Math.min(value.length, LONGEST);
      if (used + length > bytes.length) {
        bytes = ArrayUtil.growExact(bytes, used + length + used / 2);
      }
      System.arraycopy(value.bytes, value.offset, bytes, used, length);
      starts[row] = used;
      lengths[row] = (short) length;
      used += length;
    }

    /** Four bytes as an unsigned number, with zeros beyond the value's end. */
    long piece(int row, int offset) {
      int length = lengths[row];
      if (length == 0) {
        return LAST;
      }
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
