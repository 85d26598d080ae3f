package picaterm.training;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import picaterm.catalog.Catalog;

/**
 * One session at a practice catalogue. Its screen is handed over only while it shows who is
 * watching.
 */
public final class Seat implements AutoCloseable {
  /** A trainer who has not fetched the screen for this long no longer counts as watching. */
  private static final Duration ATTENTION = Duration.ofSeconds(3);

  private final Catalog catalog;
  private final Clock clock;
  private final Runnable dismissal;
  private final Consumer<Seat> onClose;
  private String watcher = "";
  private Instant watchedUntil = Instant.MIN;
  private List<String> screen = List.of();

  Seat(Catalog catalog, Clock clock, Runnable dismissal, Consumer<Seat> onClose) {
    this.catalog = catalog;
    this.clock = clock;
    this.dismissal = dismissal;
    this.onClose = onClose;
  }

  public Catalog catalog() {
    return catalog;
  }

  /** The rows of the screen; none until the learner has been shown that they are watched. */
  public synchronized List<String> watch(String trainer) {
    if (!watcher().equals(Optional.of(trainer))) {
      screen = List.of();
    }
    watcher = trainer;
    watchedUntil = clock.instant().plus(ATTENTION);
    return screen;
  }

  public synchronized Optional<String> watcher() {
    return Optional.of(watcher).filter(any -> clock.instant().isBefore(watchedUntil));
  }

  public synchronized void show(List<String> rows) {
    screen = List.copyOf(rows);
  }

  void dismiss() {
    dismissal.run();
  }

  @Override
  public void close() {
    onClose.accept(this);
  }
}
