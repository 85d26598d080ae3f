package picaterm;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.function.ThrowingConsumer;

/**
 * Runs a check on seeded random inputs: {@code -Dfuzz=N} cases, from {@code -Dseed=N} on. Each case
 * has the next seed, so the one that a failure names can be run alone with {@code -Dfuzz=1}.
 */
public final class Fuzzing {
  /** A hundred cases that take this long have met an endless loop. */
  private static final Duration HANG = Duration.ofMinutes(2);

  private static final int BATCH = 100;

  private Fuzzing() {}

  public static <T> void run(
      int usualCases, Function<Random, T> inputs, ThrowingConsumer<T> check) {
    long first = Long.getLong("seed", 1);
    long end = first + Integer.getInteger("fuzz", usualCases);
    AtomicReference<Supplier<String>> running = new AtomicReference<>();
    for (long batch = first; batch < end; batch += BATCH) {
      long from = batch;
      Assertions.assertTimeoutPreemptively(
          HANG,
          () -> {
            for (long seed = from; seed < Math.min(end, from + BATCH); seed++) {
              T input = inputs.apply(new Random(new SplittableRandom(seed).nextLong()));
              String replay = "-Dseed=" + seed + " -Dfuzz=1";
              running.set(() -> replay + ", input:\n" + show(input));
              try {
                check.accept(input);
              } catch (Throwable failure) {
                throw new AssertionError(running.get().get() + "\n" + failure, failure);
              }
            }
          },
          () -> running.get().get());
    }
  }

  public static <T> T oneOf(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** One to four changes: a byte set or flipped, a piece dropped, repeated or put in, a cut end. */
  public static byte[] mutated(Random random, byte[] sound, List<byte[]> pieces) {
    byte[] bytes = sound;
    for (int changes = random.nextInt(4); changes >= 0 && bytes.length > 0; changes--) {
      int at = random.nextInt(bytes.length);
      int length = 1 + random.nextInt(Math.min(40, bytes.length - at));
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      out.write(bytes, 0, at);
      int skipped = 0;
      switch (random.nextInt(12)) {
        case 0, 1 -> {
          out.write(random.nextInt(256));
          skipped = 1;
        }
        case 2, 3 -> {
          out.write(bytes[at] ^ (1 << random.nextInt(8)));
          skipped = 1;
        }
        case 4, 5 -> skipped = length;
        case 6 -> out.write(bytes, random.nextInt(bytes.length - length + 1), length);
        case 7 -> skipped = bytes.length - at;
        default -> {
          out.writeBytes(oneOf(random, pieces));
          skipped = random.nextInt(2);
        }
      }
      out.write(bytes, at + skipped, bytes.length - at - skipped);
      bytes = out.toByteArray();
    }
    return bytes;
  }

  /** Bytes as text, with all but printable ASCII and line ends as {@code \xNN}. */
  public static String show(Object input) {
    if (!(input instanceof byte[] bytes)) {
      return input.toString();
    }
    StringBuilder text = new StringBuilder();
    for (byte each : bytes) {
      boolean plain = each == '\n' || (each >= ' ' && each <= '~' && each != '\\');
      text.append(plain ? Character.toString(each) : "\\x%02X".formatted(each));
    }
    return text.toString();
  }
}
