package picaterm.ssh;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Spaces out the password attempts of one address at one name, however many connections carry them.
 * Each attempt counts as failed until it has succeeded.
 */
final class PasswordThrottle {
  private static final Duration STEP = Duration.ofSeconds(1);
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);
  private static final Duration MEMORY = Duration.ofMinutes(15);
  private static final int MOST_STEPS = 15;

  private record Attempts(int count, Instant next) {}

  private final Map<String, Attempts> attempts = new HashMap<>();
  private final Clock clock;

  PasswordThrottle(Clock clock) {
    this.clock = clock;
  }

  /** How long this attempt has to wait; nothing if too many are waiting already. */
  synchronized Optional<Duration> admit(String who) {
    Instant now = clock.instant();
    attempts.values().removeIf(each -> each.next().plus(MEMORY).isBefore(now));
    Attempts before = attempts.getOrDefault(who, new Attempts(0, now));
    Duration wait =
        before.next().isAfter(now) ? Duration.between(now, before.next()) : Duration.ZERO;
    if (wait.compareTo(LONGEST_WAIT) > 0) {
      return Optional.empty();
    }
    int count = Math.min(before.count() + 1, MOST_STEPS);
    attempts.put(who, new Attempts(count, now.plus(wait).plus(STEP.multipliedBy(count))));
    return Optional.of(wait);
  }

  synchronized void succeeded(String who) {
    attempts.remove(who);
  }
}
