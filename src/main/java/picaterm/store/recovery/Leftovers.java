package picaterm.store.recovery;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import picaterm.store.file.FolderLock;
import picaterm.text.Refusal;

/**
 * Tells what a killed job has left from what a running one is writing, and removes the former.
 *
 * <p>A job locks a folder within its work folder, and then marks it. A marked folder that can be
 * locked has therefore lost its job. Without a mark, as from an earlier release or on a file system
 * without locks, a work folder or a {@code .part} file goes when it has not changed for a day.
 */
final class Leftovers {
  private static final String LOCKS = "locks";
  private static final String MARK = "taken";
  private static final Duration UNTOUCHED = Duration.ofDays(1);

  private Leftovers() {}

  /** Keeps others from removing a new work folder until the result is closed. */
  static Closeable hold(Path work) throws IOException {
    Path locks = Files.createDirectory(work.resolve(LOCKS));
    FolderLock lock;
    try {
      lock = new FolderLock(locks);
    } catch (IOException noLocksHere) {
      return () -> {};
    }
    try {
      Files.createFile(locks.resolve(MARK));
      return lock;
    } catch (IOException e) {
      lock.close();
      throw e;
    }
  }

  /** Empties the folder while it is held and marked, so that a kill meanwhile leaves it known. */
  static void remove(Path work, Closeable held) throws IOException {
    try (held) {
      for (Path entry : MoreFiles.listFiles(work)) {
        if (!entry.endsWith(LOCKS)) {
          delete(entry);
        }
      }
      Files.deleteIfExists(work.resolve(LOCKS).resolve(MARK));
    }
    try {
      delete(work);
    } catch (IOException triedByAnother) {
      // Another job is trying the lock just now. Only empty files are left, and go a day later.
    }
  }

  /**
   * Removes the same owner's leftovers beside a new work folder, whose time is the present.
   *
   * @param needed a file that the job reads; it stays even if it lies in a leftover
   */
  static void clearBeside(Path work, Optional<Path> needed) {
    try {
      Instant longAgo = Files.getLastModifiedTime(work).toInstant().minus(UNTOUCHED);
      Path own = work.toRealPath();
      Path spared = needed.isPresent() ? needed.get().toRealPath() : own;
      for (Path other : MoreFiles.listFiles(own.resolveSibling(""))) {
        if (!other.equals(own) && !spared.startsWith(other)) {
          clear(other, own, longAgo);
        }
      }
    } catch (IOException unlisted) {
      // A folder may allow writing and not listing. The job itself does not depend on this.
    }
  }

  private static void clear(Path other, Path own, Instant longAgo) {
    String name = String.valueOf(other.getFileName());
    boolean folder = name.matches("\\.picaterm-\\d+") && Files.isDirectory(other, NOFOLLOW_LINKS);
    boolean part =
        name.matches("\\.picaterm-\\p{XDigit}+\\.part")
            && Files.isRegularFile(other, NOFOLLOW_LINKS);
    try {
      if (!(folder || part) || !Files.getOwner(other).equals(Files.getOwner(own))) {
        return;
      }
      if (folder && Files.exists(other.resolve(LOCKS).resolve(MARK))) {
        remove(other, new FolderLock(other.resolve(LOCKS)));
      } else if (isUntouchedSince(other, longAgo)) {
        delete(other);
      }
    } catch (IOException | UncheckedIOException | Refusal inUse) {
      // Its job is running, or another one is removing it.
    }
  }

  private static boolean isUntouchedSince(Path path, Instant time) throws IOException {
    try (Stream<Path> all = Files.walk(path)) {
      for (Path each : all.toList()) {
        if (Files.getLastModifiedTime(each, NOFOLLOW_LINKS).toInstant().isAfter(time)) {
          return false;
        }
      }
      return true;
    }
  }

  private static void delete(Path path) throws IOException {
    MoreFiles.deleteRecursively(path, RecursiveDeleteOption.ALLOW_INSECURE);
  }
}
