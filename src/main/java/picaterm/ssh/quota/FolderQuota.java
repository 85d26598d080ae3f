package picaterm.ssh.quota;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.TimeUnit;
import picaterm.text.Language;
import picaterm.text.internal.QuotaExceeded;

/**
 * The room in one user's folder, shared by all their sessions. Writes are added up, and the folder
 * is measured anew now and then and before each refusal, so that deleting a file helps at once.
 */
public final class FolderQuota {
  /** What a file or folder costs besides its content, so that empty ones count too. */
  public static final long ENTRY = 4096;

  private static final long MEGABYTE = 1 << 20;
  private static final long MEASURE_AFTER = TimeUnit.SECONDS.toNanos(5);

  private final Path folder;
  private final long megabytes;
  private final Language language;
  private long used;
  private long measuredAt = System.nanoTime() - MEASURE_AFTER;

  /** With 0 megabytes there is no limit. */
  public FolderQuota(Path folder, long megabytes, Language language) {
    this.folder = folder;
    this.megabytes = megabytes;
    this.language = language;
  }

  /** Counts bytes that are about to be written, or refuses them. */
  public synchronized void take(long bytes) throws IOException {
    require(bytes);
    used += bytes;
  }

  /** Refuses unless so many bytes would fit. */
  public synchronized void require(long bytes) throws IOException {
    if (megabytes == 0) {
      return;
    }
    if (!fits(bytes) || System.nanoTime() - measuredAt >= MEASURE_AFTER) {
      measure();
    }
    if (!fits(bytes)) {
      throw new QuotaExceeded(megabytes, language);
    }
  }

  private boolean fits(long bytes) {
    return bytes <= megabytes * MEGABYTE - used;
  }

  private void measure() throws IOException {
    used = 0;
    Files.walkFileTree(
        folder,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
            used += ENTRY;
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            used += ENTRY + attributes.size();
            return FileVisitResult.CONTINUE;
          }

          /** Another session may delete a file meanwhile. */
          @Override
          public FileVisitResult visitFileFailed(Path file, IOException gone) {
            return FileVisitResult.CONTINUE;
          }
        });
    measuredAt = System.nanoTime();
  }
}
