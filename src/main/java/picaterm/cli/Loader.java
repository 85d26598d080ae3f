package picaterm.cli;

import com.google.common.base.Throwables;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import picaterm.catalog.Catalog;
import picaterm.catalog.Delivery;
import picaterm.catalog.ImportCount;
import picaterm.catalog.User;
import picaterm.record.PicaRecord;

/** Gathers records into batches, stores one while the next is read, and counts what is durable. */
final class Loader implements AutoCloseable {
  private final Catalog catalog;
  private final User user;
  private final boolean dryRun;
  private Delivery batch;
  private CompletableFuture<Void> storing = CompletableFuture.completedFuture(null);
  private ImportCount count = new ImportCount(0, 0, 0);

  Loader(Catalog catalog, User user, boolean dryRun) {
    this.catalog = catalog;
    this.user = user;
    this.dryRun = dryRun;
    batch = catalog.delivery(user);
  }

  void add(PicaRecord record) {
    batch.add(record);
    if (batch.isFull()) {
      handOver();
    }
  }

  /** Returns when all is stored. */
  void finish() {
    if (!batch.isEmpty()) {
      handOver();
    }
    await();
  }

  /** To be asked once this is closed. */
  ImportCount count() {
    return count;
  }

  /** Waits for the batch under way, whatever comes of it. */
  @Override
  public void close() {
    storing.exceptionally(failure -> null).join();
  }

  private void handOver() {
    await();
    Delivery full = batch;
    batch = catalog.delivery(user);
    storing =
        CompletableFuture.runAsync(
            () -> count = count.plus(dryRun ? catalog.tryLoad(full) : catalog.load(full)),
            task -> new Thread(task, "loading").start());
  }

  private void await() {
    try {
      storing.join();
    } catch (CompletionException wrapped) {
      Throwables.throwIfUnchecked(Objects.requireNonNull(wrapped.getCause()));
      throw wrapped;
    }
  }
}
