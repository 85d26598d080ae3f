package picaterm;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.Callable;

/** Waits for what another thread or process will do. */
public final class Waiting {
  /** No measure of speed: what takes so long will not come. */
  public static final Duration HUNG = Duration.ofMinutes(1);

  private Waiting() {}

  public static void until(Callable<Boolean> condition) throws Exception {
    long start = System.nanoTime();
    while (!condition.call()) {
      assertThat(System.nanoTime() - start).as("hung").isLessThan(HUNG.toNanos());
      Thread.sleep(20);
    }
  }
}
