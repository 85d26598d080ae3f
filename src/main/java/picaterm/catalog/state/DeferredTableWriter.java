package picaterm.catalog.state;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import picaterm.text.Refusal;
import picaterm.text.internal.CrashLog;

/**
 * Writes a table's values in the background, many in one commit, so that nobody's typing waits for
 * the disk.
 */
public final class DeferredTableWriter {
  private static final long GATHERING_MILLISECONDS = 100;

  private final OpenCatalog openCatalog;
  private final String table;

  /** A value stays here until it is durable. */
  private final Map<String, byte[]> pending = new ConcurrentHashMap<>();

  private final AtomicBoolean scheduled = new AtomicBoolean();
  private volatile @Nullable Refusal failure;

  public DeferredTableWriter(OpenCatalog openCatalog, String table) {
    this.openCatalog = openCatalog;
    this.table = table;
  }

  /** Takes the value even when it refuses for the failure of the last write. */
  public void put(String key, byte[] value) {
    pending.put(key, value);
    schedule();
    Refusal last = failure;
    if (last != null) {
      throw new Refusal(last.reason(), last);
    }
  }

  /** Writes this key's value now. If that fails, it waits in memory for the next write. */
  public void finish(String key) {
    if (pending.containsKey(key)) {
      write();
    }
  }

  /** Queues behind a write that is under way, so that this cannot bring the value back. */
  public void remove(String key) {
    if (pending.remove(key) != null || openCatalog.store().table(table).get(key).isPresent()) {
      openCatalog.write(transaction -> transaction.remove(table, key));
    }
  }

  private void schedule() {
    if (scheduled.compareAndSet(false, true)) {
      CompletableFuture.delayedExecutor(GATHERING_MILLISECONDS, TimeUnit.MILLISECONDS)
          .execute(
              () -> {
                try {
                  write();
                } finally {
                  scheduled.set(false);
                }
                if (failure == null && !pending.isEmpty()) {
                  schedule();
                }
              });
    }
  }

  private void write() {
    Map<String, byte[]> written = new ConcurrentHashMap<>();
    try {
      openCatalog.write(
          transaction -> {
            written.putAll(pending);
            written.forEach((key, value) -> transaction.put(table, key, value));
          });
      written.forEach(pending::remove);
      failure = null;
    } catch (Refusal refusal) {
      failure = refusal;
    } catch (RuntimeException | Error crash) {
      failure = new Refusal(CrashLog.report(crash), crash);
    }
  }
}
