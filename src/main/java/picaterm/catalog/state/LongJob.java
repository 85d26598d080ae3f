package picaterm.catalog.state;

import java.util.function.Supplier;

/** Runs a long job in short steps under the catalogue's lock, so that others save in between. */
public record LongJob(OpenCatalog catalog, String user) {
  /** So many records are written and indexed in one step. */
  public static final int RECORDS_PER_STEP = 400;

  /**
   * In company the step is indexed at once, so that no save finds a backlog. A job that runs alone
   * is quicker if it indexes at its end, which is also where an index that cannot follow is named.
   */
  public <T> T step(Supplier<T> work) {
    // A job is stopped between its steps, where it reports its own progress.
    return catalog
        .turns()
        .take(
            user,
            Turns.unstoppable(catalog.waits()),
            () -> {
              T done = work.get();
              if (catalog.hasCompany()) {
                var unused = catalog.indexChange();
              }
              return done;
            });
  }

  public void run(Runnable work) {
    step(
        () -> {
          work.run();
          return true;
        });
  }
}
