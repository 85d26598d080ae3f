package picaterm.store.file;

import com.google.common.io.Closeables;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.UUID;
import picaterm.text.Message;
import picaterm.text.Refusal;

/**
 * Takes changed pages to disk, all or none. Used by one thread.
 *
 * <p>{@link #commit} appends the pages past the old end, where nothing points yet, and then puts
 * the others in the redo file. That is the moment of commit, and all space has been taken by then.
 * {@link #settle} overwrites them in place; a crash before it is through is healed at the next
 * open.
 */
public final class DataFile implements Closeable {
  public static final String NAME = "store.db";

  private static final int LONGEST_WRITE = 64 * Pages.SIZE;

  private final Path path;
  private final Disk.Output file;
  private final RedoFile redo;
  private final ScatteredReads scattered;
  private final List<Snapshot> snapshots = new ArrayList<>();
  private FileHeader header;
  private Pages committed;
  private boolean revokeOwed;

  /** Opens the file and takes up a commit that a crash has left in the redo file. */
  public DataFile(Path folder, Disk disk) throws IOException {
    path = folder.resolve(NAME);
    header = FileHeader.read(path);
    redo = new RedoFile(folder, disk);
    ScatteredReads opened = null;
    try {
      NavigableMap<Integer, byte[]> pending = redo.read();
      byte[] first = pending.get(0);
      if (first != null && FileHeader.parse(first, path).continues(header)) {
        header = FileHeader.parse(first, path);
      } else {
        pending.clear();
      }
      if (Files.size(path) < header.length()) {
        throw new Refusal("store.truncated", path, Files.size(path), header.length());
      }
      opened = new ScatteredReads(path, header.length());
      scattered = opened;
      committed = new Pages(MappedFile.beside(scattered).extendedTo(header.length(), path));
      pending.forEach(committed::put);
      file = disk.open(path);
    } catch (IOException | RuntimeException e) {
      Closeables.close(opened, /* swallowIOException= */ true);
      redo.close();
      throw e;
    }
  }

  /** Writes a new file under another name, and gives it its own when it is whole. */
  public static void create(Path folder, UUID identity, Pages pages, Disk disk) throws IOException {
    Path unborn = folder.resolve(NAME + ".new");
    pages.put(0, new FileHeader(identity, 1, pages.length()).toPage());
    try {
      try (Disk.Output file = disk.open(unborn)) {
        file.truncate(0);
        copy(pages, 0, pages.length(), file);
        file.sync();
      }
      Files.move(unborn, folder.resolve(NAME), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(unborn);
    }
    syncFolder(folder);
    syncFolder(folder.toAbsolutePath().resolve(".."));
  }

  /** Makes the names in a folder durable. */
  public static void syncFolder(Path folder) {
    try (FileChannel channel = FileChannel.open(folder)) {
      channel.force(true);
    } catch (IOException unsupported) {
      // Windows and some network file systems cannot sync a folder, and offer nothing instead.
    }
  }

  public String identity() {
    return header.identity().toString();
  }

  public Pages committed() {
    return committed;
  }

  /** Pages for the next transaction. Fails while the last one cannot be finished. */
  public Pages begin() throws IOException {
    settle();
    return new Pages(committed.file());
  }

  /** Makes the pages durable without changing a byte that a reader of the last commit can see. */
  public void commit(Pages pages) throws IOException {
    FileHeader next = header.next(pages.length());
    pages.put(0, next.toPage());
    revokeOwed = true;
    try {
      if (next.length() > header.length()) {
        copy(pages, header.length(), next.length(), file);
        file.sync();
        pages.layOver(pages.file().extendedTo(next.length(), path));
      }
      redo.write(pages.changedBefore(header.length()));
    } catch (IOException e) {
      trySettle();
      throw e;
    }
    revokeOwed = false;
    pages.forgetFrom(header.length());
    header = next;
    committed = pages;
  }

  /**
   * Settles if the disk allows. If not, reading goes on from memory and {@link #begin} says why.
   */
  public void trySettle() {
    try {
      settle();
    } catch (IOException retriedByBegin) {
      // Nothing is lost: the redo file holds the pages that are not yet in the data file.
    }
  }

  /** Brings the files in line with the last commit. Nobody may still be reading the one before. */
  private void settle() throws IOException {
    if (revokeOwed) {
      redo.revoke();
      file.truncate(header.length());
      revokeOwed = false;
    }
    if (committed.isChanged()) {
      Set<Integer> overwritten = committed.changedBefore(header.length()).keySet();
      snapshots.removeIf(Snapshot::isOver);
      snapshots.forEach(snapshot -> snapshot.keep(overwritten));
      long start = 0;
      long end = 0;
      for (int index : overwritten) {
        long position = (long) index * Pages.SIZE;
        if (position != end) {
          copy(committed, start, end, file);
          start = position;
        }
        end = position + Pages.SIZE;
      }
      copy(committed, start, end, file);
      file.sync();
      committed.forgetFrom(0);
      redo.clear();
    }
  }

  /**
   * Writes unused pages too: a hole would need space later, when the commit cannot fail any more.
   */
  private static void copy(Pages pages, long start, long end, Disk.Output file) throws IOException {
    byte[] buffer = new byte[(int) Math.min(LONGEST_WRITE, end - start)];
    for (long position = start; position < end; position += buffer.length) {
      int size = (int) Math.min(buffer.length, end - position);
      pages.read(position, buffer, 0, size);
      file.write(position, buffer, size);
    }
  }

  @Override
  public void close() throws IOException {
    // Whoever opens the file next keeps no pages for them.
    snapshots.forEach(each -> each.abandon(Message.of("store.closed", path.resolveSibling(""))));
    try (scattered;
        redo;
        file) {
      trySettle();
    }
  }

  /** The last commit, for another thread to copy. {@link #begin} must have succeeded since. */
  public Snapshot snapshot() {
    if (committed.isChanged()) {
      throw new IllegalStateException("the last commit is not in the file yet");
    }
    Snapshot snapshot =
        new Snapshot(committed.file(), Runtime.getRuntime().maxMemory() / 4 / Pages.SIZE);
    snapshots.removeIf(Snapshot::isOver);
    snapshots.add(snapshot);
    return snapshot;
  }
}
