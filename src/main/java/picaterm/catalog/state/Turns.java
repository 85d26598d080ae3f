package picaterm.catalog.state;

import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.function.Supplier;
import picaterm.search.SearchIndex;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;
import picaterm.text.internal.UnstoppableJob;

/**
 * Keeps each turn at the catalogue's lock short. If a turn renames a record to which very many
 * others link, its thread indexes those in further turns, and others save in between.
 */
public final class Turns {
  private final CatalogLock lock = new CatalogLock();
  private final SearchIndex index;

  /** The linking records that the present turn has left outdated. Guarded by the lock. */
  private BitSet outdated = new BitSet();

  Turns(SearchIndex index) {
    this.index = index;
  }

  /**
   * Does the work under the lock, and returns when all that it has outdated is indexed.
   *
   * @param progress may stop it only before the work has begun
   */
  <T> T take(String user, Progress progress, Supplier<T> work) {
    if (lock.isHeldByThisThread()) {
      return work.get();
    }
    BitSet left = new BitSet();
    lock.take(user, progress);
    try {
      outdated = left;
      return work.get();
    } finally {
      lock.release();
      indexInSlices(left, user, unstoppable(progress));
    }
  }

  /** Indexes the changed records, and leaves most of those that link to them until afterwards. */
  void followChanges(String user, Progress progress) {
    take(
        user,
        progress,
        () -> {
          outdated.or(index.follow(new BitSet()));
          return true;
        });
  }

  private void indexInSlices(BitSet first, String user, Progress progress) {
    int all = first.cardinality();
    for (BitSet left = first; !left.isEmpty(); ) {
      progress.report(Message.of("search.indexing"), Math.max(0, all - left.cardinality()), all);
      lock.take(user, progress);
      try {
        left = index.follow(left);
      } catch (Refusal failed) {
        // The change is durable. The next search indexes the rest, or says why it cannot.
        return;
      } finally {
        lock.release();
      }
    }
  }

  /** For work that must be finished even if its user has interrupted it, or has gone. */
  static Progress unstoppable(Progress progress) {
    return (job, done, total) -> {
      try {
        progress.report(UnstoppableJob.mark(job), done, total);
      } catch (Refusal | UncheckedIOException tooLate) {
        // The work goes on.
      }
    };
  }
}
