package picaterm.search.index;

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
import org.apache.lucene.util.BytesRef;
import picaterm.search.term.IndexField;

/**
 * What a run of records puts into the index and takes out of it. Nothing is stored there but each
 * record's number and what it is sorted by. For one thread.
 */
public final class IndexEntries {
  static final String NUMBER = "_number";

  /** Holds one term for authority records, and none for titles. */
  public static final IndexField AUTHORITY = new IndexField("_authority", "");

  /** Holds the term by which a record's entries are removed. */
  private static final IndexField IDENTITY = new IndexField(NUMBER, "");

  /** Roughly what a term to be removed takes, here and in Lucene. */
  private static final int REMOVAL_BYTES = 200;

  private final Map<String, TermLog> fields = new HashMap<>();
  private final Map<String, SortColumn> columns = new HashMap<>();
  private final List<Term> removals = new ArrayList<>();
  private int[] numbers = new int[1];
  private int count;

  /** Takes out what the index had of this record before. */
  public void remove(int number) {
    removals.add(new Term(NUMBER, Integer.toString(number)));
  }

  /** The terms that follow are this record's. */
  public void begin(int number, boolean authority) {
    numbers = ArrayUtil.grow(numbers, count + 1);
    numbers[count++] = number;
    term(IDENTITY, Integer.toString(number));
    if (authority) {
      term(AUTHORITY, "t");
    }
  }

  public void term(IndexField indexField, String term) {
    if (!term.isEmpty()) {
      nextValue(indexField, false).add(term);
    }
  }

  /** What the record is sorted by under one key; an empty value is left out. */
  public void sortValue(String field, BytesRef value) {
    if (value.length > 0) {
      columns.computeIfAbsent(field, any -> new SortColumn()).add(count - 1, value);
    }
  }

  /** The index field's words, ready to take those of one more value. */
  public TermLog nextValue(IndexField indexField) {
    return nextValue(indexField, true);
  }

  private TermLog nextValue(IndexField indexField, boolean positions) {
    TermLog log = fields.get(indexField.field());
    if (log == null) {
      log = new TermLog(indexField, positions);
      fields.put(indexField.field(), log);
    }
    log.beginValue(count - 1, indexField);
    return log;
  }

  /** In bytes, about. */
  public long memory() {
    long memory = (long) REMOVAL_BYTES * removals.size();
    for (TermLog log : fields.values()) {
      memory += log.memory();
    }
    for (SortColumn column : columns.values()) {
      memory += column.memory();
    }
    return memory;
  }

  /** Hands everything to the writer, as one segment, and starts afresh. */
  public void flush(IndexWriter writer) throws IOException {
    if (!removals.isEmpty()) {
      writer.deleteDocuments(removals.toArray(Term[]::new));
    }
    if (count > 0) {
      writer.addIndexes(
          new NewSegment(
              new TreeMap<>(fields), new TreeMap<>(columns), Arrays.copyOf(numbers, count)));
    }
    removals.clear();
    fields.clear();
    columns.clear();
    count = 0;
  }
}
