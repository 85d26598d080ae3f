package picaterm.cli;

import com.google.common.base.Throwables;
import com.google.common.collect.AbstractIterator;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picaterm.catalog.ImportCount;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;

/**
 * Stores records on another thread while more are read, and counts what is durable.
 *
 * <p>They cross in small portions, many to a transaction: whole batches would live long enough for
 * the garbage collector to copy them, which costs more than storing them. Sizes are in bytes of the
 * heap, about.
 */
final class Loader implements AutoCloseable {
  private static final long PORTION = 500_000;
  private static final long TRANSACTION = 100 * PORTION;
  private static final int BYTES_PER_SUBFIELD = 150;

  /** Others may be waiting to save, so a transaction does not wait long for a slow source. */
  private static final int PATIENCE_MILLIS = 50;

  /** One without records ends the work. */
  private record Portion(List<PicaRecord> records, long bytes) {}

  private final Function<Iterator<List<PicaRecord>>, ImportCount> transaction;
  private final BlockingQueue<Portion> queue = new ArrayBlockingQueue<>(2);
  private final Thread storing = new Thread(this::storeAll, "loading");
  private List<PicaRecord> gathered = new ArrayList<>();
  private long gatheredBytes;
  private volatile ImportCount count = new ImportCount(0, 0, 0);
  private volatile @Nullable Throwable failure;

  /** Belongs to the storing side: a portion that is taken but in no transaction yet. */
  private @Nullable Portion waiting;

  Loader(Function<Iterator<List<PicaRecord>>, ImportCount> transaction) {
    this.transaction = transaction;
    storing.start();
  }

  void add(PicaRecord record) {
    gathered.add(record);
    for (Field field : record.fields()) {
      for (Subfield subfield : field.subfields()) {
        gatheredBytes += BYTES_PER_SUBFIELD + 2L * subfield.value().length();
      }
    }
    if (gatheredBytes >= PORTION) {
      handOver();
      rethrow();
    }
  }

  /** Returns when all is stored. */
  void finish() {
    if (!gathered.isEmpty()) {
      handOver();
    }
    close();
    rethrow();
  }

  /** What is durable; final once this is closed. */
  ImportCount count() {
    return count;
  }

  /** Waits for what has been handed over. */
  @Override
  public void close() {
    if (storing.isAlive()) {
      Uninterruptibles.putUninterruptibly(queue, new Portion(List.of(), 0));
      Uninterruptibles.joinUninterruptibly(storing);
    }
  }

  private void handOver() {
    Uninterruptibles.putUninterruptibly(queue, new Portion(gathered, gatheredBytes));
    gathered = new ArrayList<>();
    gatheredBytes = 0;
  }

  private void rethrow() {
    Throwable thrown = failure;
    if (thrown != null) {
      Throwables.throwIfUnchecked(thrown);
    }
  }

  /** After a failure it goes on taking portions, so that the reader never waits for ever. */
  private void storeAll() {
    while (true) {
      if (waiting == null) {
        waiting = Uninterruptibles.takeUninterruptibly(queue);
      }
      if (waiting.records().isEmpty()) {
        return;
      }
      try {
        if (failure == null) {
          count = count.plus(transaction.apply(new Portions()));
        } else {
          waiting = null;
        }
      } catch (RuntimeException | Error e) {
        failure = e;
      }
    }
  }

  /** Those of one transaction. */
  private final class Portions extends AbstractIterator<List<PicaRecord>> {
    private long bytes;

    @Override
    protected @Nullable List<PicaRecord> computeNext() {
      Portion next = waiting == null && bytes < TRANSACTION ? poll() : waiting;
      waiting = next;
      if (next == null || next.records().isEmpty()) {
        return endOfData();
      }
      waiting = null;
      bytes += next.bytes();
      return next.records();
    }

    private @Nullable Portion poll() {
      try {
        return queue.poll(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
      } catch (InterruptedException endsTheTransaction) {
        return null;
      }
    }
  }
}
