package picaterm.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.Term;
import org.apache.lucene.util.ArrayUtil;

/**
 * What a run of records puts into the index and takes out of it. Nothing is stored there but each
 * record's number. For one thread.
 */
final class Entries {
  static final String NUMBER = "_number";

  /** Holds one term for authority records, and none for titles. */
  static final Slot AUTHORITY = new Slot("_authority", "");

  /** Holds the term by which a record's entries are removed. */
  private static final Slot IDENTITY = new Slot(NUMBER, "");

  /** Roughly what a term to be removed takes, here and in Lucene. */
  private static final int REMOVAL_BYTES = 200;

  private final Map<String, TermLog> fields = new HashMap<>();
  private final List<Term> removals = new ArrayList<>();
  private int[] numbers = new int[1];
  private int count;

  /** Takes out what the index had of this record before. */
  void remove(int number) {
    removals.add(new Term(NUMBER, Integer.toString(number)));
  }

  /** The terms that follow are this record's. */
  void begin(int number, boolean authority) {
    numbers = ArrayUtil.grow(numbers, count + 1);
    numbers[count++] = number;
    term(IDENTITY, Integer.toString(number));
    if (authority) {
      term(AUTHORITY, "t");
    }
  }

  void term(Slot slot, String term) {
    if (!term.isEmpty()) {
      nextValue(slot, false).add(slot.stored(term));
    }
  }

  /** The slot's words, ready to take those of one more value. */
  TermLog nextValue(Slot slot) {
    return nextValue(slot, true);
  }

  private TermLog nextValue(Slot slot, boolean positions) {
    TermLog log = fields.get(slot.field());
    if (log == null) {
      log = new TermLog(positions);
      fields.put(slot.field(), log);
    }
    log.beginValue(count - 1);
    return log;
  }

  /** In bytes, about. */
  long memory() {
    long memory = (long) REMOVAL_BYTES * removals.size();
    for (TermLog log : fields.values()) {
      memory += log.memory();
    }
    return memory;
  }

  /** Hands everything to the writer, as one segment, and starts afresh. */
  void flush(IndexWriter writer) throws IOException {
    if (!removals.isEmpty()) {
      writer.deleteDocuments(removals.toArray(Term[]::new));
    }
    if (count > 0) {
      writer.addIndexes(new NewSegment(new TreeMap<>(fields), Arrays.copyOf(numbers, count)));
    }
    removals.clear();
    fields.clear();
    count = 0;
  }
}
