package picaterm.store.file;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The one thread that touches a store's files. No caller's interrupt reaches it. */
public final class WriterThread {
  private final ExecutorService executor = Executors.newSingleThreadExecutor(this::newThread);
  private volatile @Nullable Thread thread;

  public boolean isCurrent() {
    return Thread.currentThread().equals(thread);
  }

  /** Waits for the result even if interrupted, and leaves the interrupt for the caller to find. */
  public <T extends @Nullable Object> T call(Supplier<T> task) {
    CompletableFuture<Supplier<T>> outcome = new CompletableFuture<>();
    executor.execute(
        () -> {
          try {
            T result = task.get();
            outcome.complete(() -> result);
          } catch (Throwable e) {
            outcome.complete(
                () -> {
                  throw rethrown(e);
                });
          }
        });
    return outcome.join().get();
  }

  /** Ends the thread after the tasks that wait; later ones are rejected. */
  public void stop() {
    executor.shutdown();
  }

  /** What to throw so that the caller gets this very exception. */
  public static RuntimeException rethrown(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    return failure instanceof RuntimeException unchecked
        ? unchecked
        : new IllegalStateException(failure);
  }

  private Thread newThread(Runnable tasks) {
    Thread made = new Thread(tasks, "store-writer");
    made.setDaemon(true);
    thread = made;
    return made;
  }
}
