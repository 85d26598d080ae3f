package picaterm.catalog.state;

import com.google.common.util.concurrent.Monitor;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picaterm.text.Message;
import picaterm.text.Progress;

/**
 * Lets one thread at a time change records, in the order of arrival, so that a long job cannot pass
 * a save again and again. Whoever waits noticeably is told for whom. It is not reentrant.
 */
public final class CatalogLock {
  private static final Duration NOTICEABLE = Duration.ofMillis(750);
  private static final Duration BETWEEN_REPORTS = Duration.ofMillis(200);

  private final Monitor monitor = new Monitor();
  private final List<Waiter> queue = new ArrayList<>();
  private volatile @Nullable Thread owner;
  private String holder = "";

  /** The progress may give the wait up by throwing. */
  void take(String user, Progress progress) {
    Waiter waiter = new Waiter(user);
    locked(() -> queue.add(waiter));
    try {
      for (Optional<String> other = waiter.await(NOTICEABLE);
          other.isPresent();
          other = waiter.await(BETWEEN_REPORTS)) {
        progress.report(Message.of("catalog.waiting-for-user", other.get()), 0, 0);
      }
    } finally {
      locked(() -> queue.remove(waiter));
    }
  }

  void release() {
    locked(() -> owner = null);
  }

  boolean isHeldByThisThread() {
    return Thread.currentThread().equals(owner);
  }

  private void locked(Runnable change) {
    monitor.enter();
    try {
      change.run();
    } finally {
      monitor.leave();
    }
  }

  private final class Waiter extends Monitor.Guard {
    private final String user;

    /** A report hangs if the client has stopped reading, so others may pass meanwhile. */
    private boolean reporting;

    Waiter(String user) {
      super(monitor);
      this.user = user;
    }

    @Override
    public boolean isSatisfied() {
      return owner == null
          && queue.stream().filter(each -> !each.reporting).limit(1).anyMatch(this::equals);
    }

    /** Takes the lock, or else returns who has it. */
    Optional<String> await(Duration patience) {
      monitor.enter();
      try {
        reporting = false;
        if (monitor.waitForUninterruptibly(this, patience)) {
          owner = Thread.currentThread();
          holder = user;
          return Optional.empty();
        }
        reporting = true;
        return Optional.of(holder);
      } finally {
        monitor.leave();
      }
    }
  }
}
