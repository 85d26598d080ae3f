package picaterm.cli;

import com.google.common.base.Throwables;
import com.google.common.collect.AbstractIterator;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picaterm.catalog.Catalog;
import picaterm.catalog.Delivery;
import picaterm.catalog.ImportCount;
import picaterm.catalog.User;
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
  private static final long TRANSACTION = 150 * PORTION;

  /** Enough for reading to go on while a transaction goes to disk. */
  private static final int QUEUED = 64;

  private static final int BYTES_PER_SUBFIELD = 150;

  /** Others may be waiting to save, so a transaction does not wait long for a slow source. */
  private static final int PATIENCE_MILLIS = 50;

  /** One without a delivery ends the work. */
  private record Portion(@Nullable Delivery delivery, long bytes) {}

  private final Catalog catalog;
  private final User user;
  private final boolean dryRun;
  private final BlockingQueue<Portion> queue = new ArrayBlockingQueue<>(QUEUED);
  private final Thread storing = new Thread(this::storeAll, "loading");
  private List<PicaRecord> gathered = new ArrayList<>();
  private long gatheredBytes;
  private volatile ImportCount count = new ImportCount(0, 0, 0);
  private volatile @Nullable Throwable failure;

  /** Belongs to the storing side: a portion that is taken but in no transaction yet. */
  private @Nullable Portion waiting;

  Loader(Catalog catalog, User user, boolean dryRun) {
    this.catalog = catalog;
    this.user = user;
    this.dryRun = dryRun;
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
      Uninterruptibles.putUninterruptibly(queue, new Portion(null, 0));
      Uninterruptibles.joinUninterruptibly(storing);
    }
  }

  private void handOver() {
    Uninterruptibles.putUninterruptibly(
        queue, new Portion(catalog.prepare(gathered, user), gatheredBytes));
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
      if (waiting.delivery() == null) {
        return;
      }
      try {
        if (failure == null) {
          count =
              count.plus(
                  dryRun
                      ? catalog.tryLoad(new Portions(), user)
                      : catalog.load(new Portions(), user));
        } else {
          waiting = null;
        }
      } catch (RuntimeException | Error e) {
        failure = e;
      }
    }
  }

  /** Those of one transaction. */
  private final class Portions extends AbstractIterator<Delivery> {
    private long bytes;

    @Override
    protected @Nullable Delivery computeNext() {
      Portion next = waiting == null && bytes < TRANSACTION ? poll() : waiting;
      waiting = next;
      if (next == null || next.delivery() == null) {
        return endOfData();
      }
      waiting = null;
      bytes += next.bytes();
      return next.delivery();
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
