package picaterm.ssh;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PasswordThrottleTest {
  private final PasswordThrottle throttle =
      new PasswordThrottle(Clock.fixed(Instant.EPOCH, ZoneOffset.UTC));

  @Test
  void attemptsWaitEverLongerAndAreThenTurnedAway() {
    assertThat(
            Stream.generate(() -> throttle.admit("ida").map(Duration::toSeconds).orElse(-1L))
                .limit(9))
        .containsExactly(0L, 1L, 3L, 6L, 10L, 15L, 21L, 28L, -1L);
    assertThat(throttle.admit("otto")).contains(Duration.ZERO);
  }

  @Test
  void aSuccessIsAFreshStart() {
    throttle.admit("ida");
    throttle.succeeded("ida");
    assertThat(throttle.admit("ida")).contains(Duration.ZERO);
  }
}
