package picaterm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** A process that a test kills with SIGKILL. Its output goes to files, so that none is lost. */
public final class Victim implements AutoCloseable {
  /** How often a kill test kills: {@code -Dkills=200} is the long run. */
  public static final int KILLS = Integer.getInteger("kills", 6);

  /** Decides the moments: {@code -Dseed=N} gives others. */
  public static final long SEED = Long.getLong("seed", 1);

  private static final int KILLED = 128 + 9;
  private static final Duration HUNG = Duration.ofMinutes(3);

  private final Process process;
  private final Path out;
  private final Path err;

  public Victim(ProcessBuilder builder, Path scratch) throws IOException {
    out = scratch.resolve("stdout");
    err = scratch.resolve("stderr");
    process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
  }

  /** Waits until the condition holds or the process has ended. */
  public void await(Callable<Boolean> condition) throws Exception {
    long start = System.nanoTime();
    while (process.isAlive() && !condition.call()) {
      assertThat(System.nanoTime() - start).as("hung").isLessThan(HUNG.toNanos());
      LockSupport.parkNanos(1_000_000);
    }
  }

  /**
   * Kills within so many milliseconds, early moments more densely than late ones. Returns false if
   * the process had ended well before; a process that failed by itself fails the test.
   */
  public boolean killWithin(int milliseconds, Random random) throws Exception {
    long delay = (long) (Math.pow(random.nextDouble(), 3) * milliseconds * 1e6);
    long start = System.nanoTime();
    await(() -> System.nanoTime() - start >= delay);
    int exit = process.destroyForcibly().waitFor();
    assertThat(exit).as("exit code, after %s", text(err)).isIn(0, KILLED);
    return exit == KILLED;
  }

  /** How often the process has printed this line. */
  public int printed(String line) throws IOException {
    return (int) text(out).lines().filter(line::equals).count();
  }

  /** Copies what a kill left, so that the test does not recover it for the next victim. */
  public static Path copy(Path folder, Path target) throws IOException {
    for (Path file : tree(folder)) {
      Files.copy(file, target.resolve(folder.relativize(file)));
    }
    return target;
  }

  /** Keeps a long run from filling the disk. */
  public static void delete(Path folder) throws IOException {
    List<Path> files = tree(folder);
    for (int i = files.size() - 1; i >= 0; i--) {
      Files.delete(files.get(i));
    }
  }

  /** Whether the folder's redo file begins with a page count, as it does while a commit is open. */
  public static boolean leftRedo(Path folder) throws IOException {
    try (var in = Files.newInputStream(folder.resolve("store.redo"))) {
      byte[] count = in.readNBytes(Integer.BYTES);
      return count.length == Integer.BYTES && ByteBuffer.wrap(count).getInt() > 0;
    }
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }

  private static List<Path> tree(Path folder) throws IOException {
    if (!Files.exists(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder)) {
      return files.toList();
    }
  }

  /** A kill may cut a character in two, which a strict decoder would refuse. */
  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }
}
