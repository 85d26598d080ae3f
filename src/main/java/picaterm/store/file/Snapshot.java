package picaterm.store.file;

import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;

/**
 * The data file as of one commit, to be read or copied once while further commits go on. Before a
 * commit overwrites a page that has not been copied yet, its earlier content is kept in the heap.
 * The writer never waits for the disk that the copy goes to.
 */
public final class Snapshot implements AutoCloseable {
  private static final int PAGES_AT_ONCE = 64;

  /** On some file systems a save's sync waits for what the copy has not synced yet. */
  private static final int MOST_UNSYNCED = 64 * PAGES_AT_ONCE;

  private final MappedFile file;
  private final int pages;
  private final long mostKept;
  private final Map<Integer, byte[]> kept = new HashMap<>();
  private int next;
  private Optional<Message> abandoned = Optional.empty();

  /**
   * @param file holds the whole commit
   * @param mostKept with more earlier pages than this the copy fails, so that no save runs out of
   *     memory
   */
  Snapshot(MappedFile file, long mostKept) {
    this.file = file;
    this.mostKept = mostKept;
    pages = (int) (file.length() / Pages.SIZE);
  }

  /** Writes and syncs the copy. The progress may stop it. */
  public void copyTo(Disk.Output copy, Progress progress) throws IOException {
    Message job = Message.of("store.copying");
    byte[] buffer = new byte[PAGES_AT_ONCE * Pages.SIZE];
    for (int first = 0; first < pages; first += PAGES_AT_ONCE) {
      progress.report(job, first, pages);
      copy.write((long) first * Pages.SIZE, buffer, readNext(buffer));
      if (first > 0 && first % MOST_UNSYNCED == 0) {
        copy.sync();
      }
    }
    copy.sync();
  }

  /** The file to read at will, until it is copied or closed. What is written stays in memory. */
  public Pages pages() {
    return new Pages(file, this);
  }

  /** Copies bytes that lie within one page. */
  synchronized void read(long position, byte[] target, int offset, int size) {
    requireWhole();
    byte[] earlier = kept.get((int) (position / Pages.SIZE));
    if (earlier == null) {
      file.read(position, target, offset, size);
    } else {
      System.arraycopy(earlier, (int) (position % Pages.SIZE), target, offset, size);
    }
  }

  /** Refuses if the snapshot had to be given up, so that what was read since cannot be trusted. */
  public synchronized void requireWhole() {
    if (abandoned.isPresent()) {
      throw new Refusal(abandoned.get(), null);
    }
  }

  private synchronized int readNext(byte[] buffer) {
    requireWhole();
    int size = 0;
    for (; size < buffer.length && next < pages; size += Pages.SIZE, next++) {
      byte[] earlier = kept.remove(next);
      System.arraycopy(earlier == null ? page(next) : earlier, 0, buffer, size, Pages.SIZE);
    }
    return size;
  }

  /** Must be called before these pages are overwritten in the file. */
  synchronized void keep(Collection<Integer> indexes) {
    for (int index : indexes) {
      if (index >= next && index < pages) {
        kept.computeIfAbsent(index, this::page);
      }
      if (kept.size() > mostKept) {
        abandon(Message.of("store.too-much-changed"));
      }
    }
  }

  /** Makes a copy that is under way fail for this reason. */
  synchronized void abandon(Message reason) {
    abandoned = Optional.of(reason);
    close();
  }

  synchronized boolean isOver() {
    return next == pages;
  }

  @Override
  public synchronized void close() {
    next = pages;
    kept.clear();
  }

  private byte[] page(int index) {
    byte[] page = new byte[Pages.SIZE];
    file.read((long) index * Pages.SIZE, page, 0, Pages.SIZE);
    return page;
  }
}
