package picaterm.search.index;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;

/** Shares the segments with a second thread. If that thread is busy, this one does it all. */
public final class TwoThreads {
  /** With fewer documents beside the largest segment, waking the thread costs what it saves. */
  private static final int WORTH_SHARING = 20_000;

  /** What is done with each segment. */
  public interface Work {
    void on(SegmentReader segment) throws IOException;
  }

  private TwoThreads() {}

  public static void forEach(List<SegmentReader> segments, Work work) throws IOException {
    AtomicInteger next = new AtomicInteger();
    int rest = 0;
    for (int i = 1; i < segments.size(); i++) {
      rest += segments.get(i).size();
    }
    if (rest < WORTH_SHARING) {
      work(segments, next, work);
      return;
    }
    ForkJoinTask<Boolean> other = ForkJoinTask.adapt(() -> work(segments, next, work)).fork();
    try {
      work(segments, next, work);
    } finally {
      other.quietlyJoin();
    }
    other.join();
  }

  private static boolean work(List<SegmentReader> segments, AtomicInteger next, Work work)
      throws IOException {
    try {
      for (int i; (i = next.getAndIncrement()) < segments.size(); ) {
        work.on(segments.get(i));
      }
      return true;
    } finally {
      // After a failure the other thread need not go on.
      next.set(segments.size());
    }
  }
}
