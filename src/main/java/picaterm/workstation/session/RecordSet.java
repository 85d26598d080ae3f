package picaterm.workstation.session;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import picaterm.search.Highlighter;
import picaterm.search.Hits;

/**
 * The records that a search found. It stays as it is when they are changed or deleted.
 *
 * @param order gives the store's number for a position, counted from 0
 */
public record RecordSet(
    int number, String query, Hits hits, IntUnaryOperator order, Highlighter highlighter) {
  RecordSet(int number, String query, Hits hits, Highlighter highlighter) {
    this(number, query, hits, hits::get, highlighter);
  }

  /** For a record that was just entered or reached by a link, and is in no numbered set. */
  public static RecordSet ofOne(int record) {
    return unnumbered("", record);
  }

  /** These records, each once, in this order. */
  public static RecordSet unnumbered(String label, int... records) {
    return new RecordSet(0, label, Hits.of(records), Highlighter.NONE).inOrder(records);
  }

  public RecordSet inOrder(int[] records) {
    return new RecordSet(number, query, hits, position -> records[position], highlighter);
  }

  public int size() {
    return hits.size();
  }

  public int get(int position) {
    return order.applyAsInt(position);
  }

  public IntStream records() {
    return IntStream.range(0, size()).map(order);
  }

  /** The records from one position to before another, under this set's number. */
  public RecordSet part(int from, int to) {
    int[] records = records().limit(to).skip(from).toArray();
    return new RecordSet(number, query, Hits.of(records), highlighter).inOrder(records);
  }
}
