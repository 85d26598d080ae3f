package picaterm.exchange.io;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Spreads the work on a file's records over the cores, and keeps their order. A job runs on any
 * thread. What it returns, or throws, follows on the thread that added it, in the order of adding.
 *
 * <p>Jobs travel in portions, of which only a few are under way, so memory is bounded. The adding
 * thread works on them too, and a small file starts no other.
 */
public final class OrderedWork implements AutoCloseable {
  /** Reading and writing stay on one thread, which keeps no more than so many others busy. */
  private static final int MOST_WORKERS = 5;

  private static final int PORTIONS_PER_THREAD = 4;
  private static final int LARGEST_PORTION = 1 << 14;

  /** A portion is smaller in a small heap, where it has at most this part of it. */
  private static final int HEAP_PER_PORTION = 1 << 12;

  /** What a job weighs beyond its text, so that empty records fill a portion too. */
  private static final int JOB_LENGTH = 64;

  private final int workers;
  private final long portionLength;
  private final Deque<Portion> underWay = new ArrayDeque<>();
  private Portion filling = new Portion();
  private long lengthUnderWay;

  private @Nullable ExecutorService pool;

  public OrderedWork() {
    this(
        Math.min(MOST_WORKERS, Runtime.getRuntime().availableProcessors() - 1),
        Math.min(LARGEST_PORTION, Runtime.getRuntime().maxMemory() / HEAP_PER_PORTION));
  }

  OrderedWork(int workers, long portionLength) {
    this.workers = workers;
    this.portionLength = portionLength;
  }

  /** Adds a job on a record of about so many characters. Earlier jobs may end meanwhile. */
  public void add(long length, Supplier<Runnable> job) {
    filling.jobs.add(job);
    filling.length += length + JOB_LENGTH;
    if (filling.length < portionLength) {
      return;
    }
    Portion full = endPortion();
    if (workers > 0) {
      pool = pool == null ? Executors.newFixedThreadPool(workers, OrderedWork::worker) : pool;
      pool.execute(full::run);
    }
    long room = portionLength * PORTIONS_PER_THREAD * (workers + 1);
    while (!underWay.isEmpty() && (lengthUnderWay > room || underWay.element().isDone())) {
      advance();
    }
  }

  /** Whether every job has ended. */
  public boolean isIdle() {
    return underWay.isEmpty() && filling.jobs.isEmpty();
  }

  /** Returns when every job has ended. */
  public void catchUp() {
    if (!filling.jobs.isEmpty()) {
      endPortion();
    }
    while (!underWay.isEmpty()) {
      advance();
    }
  }

  /** Drops the jobs that have not ended. None of them runs any more when this returns. */
  @Override
  public void close() {
    if (pool != null) {
      pool.shutdown();
    }
    underWay.stream().filter(portion -> !portion.claim()).toList().forEach(Portion::await);
    underWay.clear();
  }

  private Portion endPortion() {
    Portion full = filling;
    filling = new Portion();
    underWay.add(full);
    lengthUnderWay += full.length;
    return full;
  }

  /**
   * Ends the oldest portion, or works on a free one rather than wait for it: on the newest, whose
   * records are still in this core's cache.
   */
  private void advance() {
    if (!underWay.element().isDone()) {
      for (Iterator<Portion> newest = underWay.descendingIterator(); newest.hasNext(); ) {
        if (newest.next().run()) {
          return;
        }
      }
    }
    Portion oldest = underWay.remove();
    lengthUnderWay -= oldest.length;
    oldest.await();
    oldest.results.forEach(Runnable::run);
    if (oldest.failure != null) {
      Throwables.throwIfUnchecked(oldest.failure);
    }
  }

  private static Thread worker(Runnable work) {
    Thread thread = new Thread(work, "converting");
    thread.setDaemon(true);
    return thread;
  }

  private static final class Portion {
    final List<Supplier<Runnable>> jobs = new ArrayList<>();
    final List<Runnable> results = new ArrayList<>();
    long length;
    @Nullable Throwable failure;

    private final AtomicBoolean claimed = new AtomicBoolean();
    private final CountDownLatch done = new CountDownLatch(1);

    boolean claim() {
      return claimed.compareAndSet(false, true);
    }

    /** False if another thread has taken it. */
    boolean run() {
      if (!claim()) {
        return false;
      }
      try {
        for (Supplier<Runnable> job : jobs) {
          results.add(job.get());
        }
      } catch (RuntimeException | Error e) {
        failure = e;
      } finally {
        jobs.clear();
        done.countDown();
      }
      return true;
    }

    boolean isDone() {
      return done.getCount() == 0;
    }

    void await() {
      Uninterruptibles.awaitUninterruptibly(done);
    }
  }
}
