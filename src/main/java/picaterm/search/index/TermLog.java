package picaterm.search.index;

import java.util.Arrays;
import picaterm.search.term.IndexField;
import picaterm.search.term.TermPattern;

/**
 * The terms that a run of records puts into one Lucene field, in the order of their arrival. Adding
 * one costs a lookup and an append; they are sorted by term only once, by {@link #inverted}.
 */
public final class TermLog {
  private static final int STEP_BITS = 2;
  private static final int STEP = (1 << STEP_BITS) - 1;

  private final TermTable table = new TermTable();
  private final boolean positions;

  /** A term's number and how far it lies from the one before; or, complemented, a new document. */
  private int[] log = new int[16];

  /** Terms whose entries, from {@code numbered} on, still lack their numbers. */
  private final TermBurst waiting = new TermBurst();

  private IndexField indexField;
  private int numbered;
  private int length;
  private int document = -1;
  private int nextStep;

  /** Only a field with positions can be searched for phrases. */
  TermLog(IndexField indexField, boolean positions) {
    this.indexField = indexField;
    this.positions = positions;
  }

  boolean hasPositions() {
    return positions;
  }

  long memory() {
    return table.memory() + (long) Integer.BYTES * log.length;
  }

  /** Leaves a position free, so that no phrase runs from one value into the next. */
  void beginValue(int inDocument, IndexField place) {
    indexField = place;
    if (inDocument != document) {
      document = inDocument;
      append(~document);
    }
    nextStep = 2;
  }

  /** Adds a term as {@link IndexField#stored} has it. */
  public void add(String term) {
    add(term, 0, term.length());
  }

  /** The same for a stretch of a text. */
  public void add(String text, int from, int to) {
    append(nextStep);
    nextStep = 1;
    if (indexField.prefix().length() + to - from <= TermPattern.LONGEST_TERM) {
      waiting.add(indexField.prefix(), text, from, to);
    } else {
      String cut = indexField.stored(text.substring(from, to));
      waiting.add("", cut, 0, cut.length());
    }
    if (waiting.isFull()) {
      numberWaiting();
    }
  }

  /** Adds a term at the position of the last one. */
  public void addBeside(String term) {
    nextStep = 0;
    add(term);
  }

  /** A counting sort, which keeps each term's places in the order of documents and positions. */
  InvertedTerms inverted() {
    numberWaiting();
    int[] order = table.sorted();
    int[] next = new int[order.length];
    for (int i = 0; i < length; i++) {
      if (log[i] >= 0) {
        next[log[i] >> STEP_BITS]++;
      }
    }
    int[] bounds = new int[order.length + 1];
    for (int rank = 0; rank < order.length; rank++) {
      bounds[rank + 1] = bounds[rank] + next[order[rank]];
      next[order[rank]] = bounds[rank];
    }
    long[] places = new long[bounds[order.length]];
    long place = 0;
    for (int i = 0; i < length; i++) {
      if (log[i] < 0) {
        place = (long) ~log[i] << Integer.SIZE;
      } else {
        place += log[i] & STEP;
        places[next[log[i] >> STEP_BITS]++] = place;
      }
    }
    return new InvertedTerms(table, order, bounds, places, positions);
  }

  private void numberWaiting() {
    table.anticipate(waiting);
    for (int term = 0; numbered < length; numbered++) {
      if (log[numbered] >= 0) {
        log[numbered] |= table.add(waiting, term++) << STEP_BITS;
      }
    }
    waiting.clear();
  }

  private void append(int entry) {
    if (length == log.length) {
      log = Arrays.copyOf(log, length + length / 2);
    }
    log[length++] = entry;
  }
}
