package picaterm.cli.io;

import com.google.common.base.Throwables;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import picaterm.catalog.Catalog;
import picaterm.catalog.Delivery;
import picaterm.catalog.ImportCount;
import picaterm.cli.call.Call;
import picaterm.record.PicaRecord;
import picaterm.text.Message;

/** Gathers records into batches, stores one while the next is read, and counts what is durable. */
public final class BatchLoader implements AutoCloseable {
  private final Catalog catalog;
  private final Call call;
  private final boolean dryRun;
  private Delivery batch;
  private CompletableFuture<List<Message>> storing = CompletableFuture.completedFuture(List.of());
  private ImportCount count = new ImportCount(0, 0, 0);
  private long dropped;

  public BatchLoader(Catalog catalog, Call call, boolean dryRun) {
    this.catalog = catalog;
    this.call = call;
    this.dryRun = dryRun;
    batch = catalog.delivery(call.user());
  }

  public void add(PicaRecord record) {
    batch.add(record);
    if (batch.isFull()) {
      handOver();
    }
  }

  /** Returns when all is stored. */
  public void finish() {
    if (!batch.isEmpty()) {
      handOver();
    }
    await();
    if (dropped > 0) {
      call.console().warn(Message.of("catalog.import-drops-copies", dropped));
    }
  }

  /** The totals of all stored batches. Valid only after {@link #close}. */
  public ImportCount count() {
    return count;
  }

  /** Waits for the batch under way, whatever comes of it. */
  @Override
  public void close() {
    storing.exceptionally(failure -> List.of()).join();
  }

  private void handOver() {
    await();
    Delivery full = batch;
    batch = catalog.deliveryAfter(full);
    storing =
        CompletableFuture.supplyAsync(
            () -> {
              count = count.plus(dryRun ? catalog.tryLoad(full) : catalog.load(full));
              dropped += full.droppedCopies();
              return full.warnings();
            },
            task -> new Thread(task, "loading").start());
  }

  private void await() {
    try {
      storing.join().forEach(call.console()::warn);
    } catch (CompletionException wrapped) {
      Throwables.throwIfUnchecked(Objects.requireNonNull(wrapped.getCause()));
      throw wrapped;
    }
  }
}
