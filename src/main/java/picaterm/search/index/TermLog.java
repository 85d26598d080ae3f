package picaterm.search.index;

import picaterm.search.term.IndexField;
import picaterm.search.term.TermPattern;

/**
 * The terms that a run of records puts into one Lucene field, in the order of their arrival. Adding
 * one costs a lookup and an append; they are sorted by term only once, by {@link #inverted}.
 */
public final class TermLog {
  private static final int STEP_BITS = 2;
  private static final int STEP = (1 << STEP_BITS) - 1;

  /** In place of a step, it says that the entry counts documents. */
  private static final int NEW_DOCUMENT = STEP;

  private final TermTable table = new TermTable();
  private final boolean positions;

  /** A term's number and how far it lies from the one before, or how far a document does. */
  private final PackedNumbers log = new PackedNumbers();

  /** The terms that are not yet in the log, and for each its document and step. */
  private final TermBurst waiting = new TermBurst();

  private final int[] waitingPlaces = new int[TermBurst.MOST];
  private IndexField indexField;
  private int loggedDocument = -1;
  private int document;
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
    return table.memory() + log.memory();
  }

  /** Leaves a position free, so that no phrase runs from one value into the next. */
  void beginValue(int inDocument, IndexField place) {
    indexField = place;
    document = inDocument;
    nextStep = 2;
  }

  /** Adds a term as {@link IndexField#stored} has it. */
  public void add(String term) {
    add(term, 0, term.length());
  }

  /** The same for a stretch of a text. */
  public void add(String text, int from, int to) {
    waitingPlaces[waiting.count()] = document << STEP_BITS | nextStep;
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
    SortedTerms terms = table.sorted();
    int[] entries = log.toArray();
    int[] bounds = rank(entries, terms);
    return new InvertedTerms(terms, bounds, places(entries, bounds), positions);
  }

  /** Puts ranks in the place of numbers, and returns where each term's places will begin. */
  private static int[] rank(int[] entries, SortedTerms terms) {
    int[] bounds = new int[terms.size() + 1];
    for (int i = 0; i < entries.length; i++) {
      int step = entries[i] & STEP;
      if (step != NEW_DOCUMENT) {
        int rank = terms.rank(entries[i] >> STEP_BITS);
        entries[i] = rank << STEP_BITS | step;
        bounds[rank + 1]++;
      }
    }
    for (int rank = 1; rank < bounds.length; rank++) {
      bounds[rank] += bounds[rank - 1];
    }
    return bounds;
  }

  private static long[] places(int[] entries, int[] bounds) {
    int[] next = bounds.clone();
    long[] places = new long[bounds[bounds.length - 1]];
    long place = -1L << Integer.SIZE;
    for (int entry : entries) {
      if ((entry & STEP) == NEW_DOCUMENT) {
        place = ((place >> Integer.SIZE) + (entry >> STEP_BITS)) << Integer.SIZE;
      } else {
        place += entry & STEP;
        places[next[entry >> STEP_BITS]++] = place;
      }
    }
    return places;
  }

  private void numberWaiting() {
    table.anticipate(waiting);
    for (int term = 0; term < waiting.count(); term++) {
      int inDocument = waitingPlaces[term] >> STEP_BITS;
      if (inDocument != loggedDocument) {
        log.add((inDocument - loggedDocument) << STEP_BITS | NEW_DOCUMENT);
        loggedDocument = inDocument;
      }
      log.add(table.add(waiting, term) << STEP_BITS | (waitingPlaces[term] & STEP));
    }
    waiting.clear();
  }
}
