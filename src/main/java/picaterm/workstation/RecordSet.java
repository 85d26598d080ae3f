package picaterm.workstation;

import java.util.function.IntUnaryOperator;
import picaterm.search.Hits;

/**
 * The records that a search found. It stays as it is when they are changed or deleted.
 *
 * @param order gives the store's number for a position, counted from 0
 */
record RecordSet(int number, String query, Hits hits, IntUnaryOperator order) {
  /** For a record that was just entered or reached by a link, and is in no numbered set. */
  static RecordSet ofOne(int record) {
    return unnumbered("", record);
  }

  /** These records, each once, in this order. */
  static RecordSet unnumbered(String label, int... records) {
    return new RecordSet(0, label, Hits.of(records), position -> records[position]);
  }

  int size() {
    return hits.size();
  }

  int get(int position) {
    return order.applyAsInt(position);
  }
}
