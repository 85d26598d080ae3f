package picaterm.catalog.state;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.BitSet;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import picaterm.catalog.User;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;

/**
 * Lets one batch change run at a time, and knows what the index cannot yet tell of a batch that
 * counts but is not wholly indexed.
 */
public final class BatchTurn {
  private static final Duration PATIENCE = Duration.ofMillis(200);

  /**
   * A batch that is not wholly indexed.
   *
   * @param linked the numbers of the records to which it adds links
   * @param shelves whether it changes shelfmarks
   */
  record Unindexed(String user, BitSet linked, boolean shelves) {}

  private final Semaphore turn = new Semaphore(1, /* fair= */ true);
  private volatile String holder = "";
  private volatile @Nullable Unindexed unindexed;

  /** Waits for the turn, and reports for whom. */
  void take(User user, Progress progress) {
    while (!Uninterruptibles.tryAcquireUninterruptibly(turn, PATIENCE)) {
      progress.report(Message.of("catalog.waiting-for-batch", holder), 0, 0);
    }
    holder = user.name();
  }

  void release() {
    turn.release();
  }

  void unindexed(@Nullable Unindexed batch) {
    unindexed = batch;
  }

  /** Refuses if a batch links to this record, and the index may not know it yet. */
  public void requireUnlinked(int number, String idn) {
    Unindexed batch = unindexed;
    if (batch != null && batch.linked().get(number)) {
      throw new Refusal("catalog.linked-by-batch", idn, batch.user());
    }
  }

  /** Refuses while the index cannot tell which shelfmarks are free. */
  public void requireKnownShelfmarks() {
    Unindexed batch = unindexed;
    if (batch != null && batch.shelves()) {
      throw new Refusal("catalog.shelfmarks-in-batch", batch.user());
    }
  }
}
