package picaterm.catalog.state;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.function.Supplier;
import picaterm.catalog.Observer;

/** Runs a long job in short steps under the catalogue's lock, so that others save in between. */
public record LongJob(OpenCatalog catalog) {
  /** So many records are written and indexed in one step. */
  public static final int RECORDS_PER_STEP = 400;

  /** Lets in a thread that waits for the lock without having queued for its turn. */
  private static final Duration PAUSE = Duration.ofMillis(3);

  /** Whether others may be at work, as on a server. */
  public boolean hasCompany() {
    return catalog.observers().stream().anyMatch(Observer::servesOthers);
  }

  /**
   * In company the step is indexed at once, so that no save finds a backlog. A job that runs alone
   * is quicker if it indexes at its end, which is also where an index that cannot follow is named.
   */
  public <T> T step(Supplier<T> work) {
    if (!hasCompany()) {
      return catalog.inTurn(work);
    }
    T result =
        catalog.inTurn(
            () -> {
              T done = work.get();
              var unused = catalog.indexChange();
              return done;
            });
    Uninterruptibles.sleepUninterruptibly(PAUSE);
    return result;
  }

  public void run(Runnable work) {
    step(
        () -> {
          work.run();
          return true;
        });
  }
}
