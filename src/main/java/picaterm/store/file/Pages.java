package picaterm.store.file;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The data file as one transaction sees it: changed pages in memory, laid over the mapped file.
 * Forgetting the object rolls the transaction back. Once committed it is only read, by any thread.
 */
public final class Pages {
  public static final int SIZE = 4096;

  private final Map<Integer, byte[]> changed = new ConcurrentHashMap<>();
  private final @Nullable Snapshot snapshot;
  private MappedFile file;
  private long length;

  public Pages(MappedFile file) {
    this(file, null);
  }

  /** With a snapshot, the file is read through that. */
  Pages(MappedFile file, @Nullable Snapshot snapshot) {
    this.snapshot = snapshot;
    this.file = file;
    this.length = file.length();
  }

  public long length() {
    return length;
  }

  /** Adds zeros up to the new length. */
  public void growTo(long newLength) {
    length = Math.max(length, newLength);
  }

  public void read(long position, byte[] target, int offset, int size) {
    checkRange(position, size);
    for (int done = 0; done < size; ) {
      long at = position + done;
      int inPage = (int) (at % SIZE);
      int part = Math.min(size - done, SIZE - inPage);
      byte[] page = changed.isEmpty() ? null : changed.get((int) (at / SIZE));
      if (page != null) {
        System.arraycopy(page, inPage, target, offset + done, part);
      } else if (at >= file.length()) {
        Arrays.fill(target, offset + done, offset + done + part, (byte) 0);
      } else if (snapshot == null) {
        file.read(at, target, offset + done, part);
      } else {
        snapshot.read(at, target, offset + done, part);
      }
      done += part;
    }
  }

  public void write(long position, byte[] source, int offset, int size) {
    checkRange(position, size);
    for (int done = 0; done < size; ) {
      long at = position + done;
      int inPage = (int) (at % SIZE);
      int part = Math.min(size - done, SIZE - inPage);
      System.arraycopy(source, offset + done, writable((int) (at / SIZE)), inPage, part);
      done += part;
    }
  }

  /** Replaces a whole page. */
  void put(int index, byte[] page) {
    write((long) index * SIZE, page, 0, SIZE);
  }

  public boolean isChanged() {
    return !changed.isEmpty();
  }

  /** The changed pages that lie before a position, by their index. */
  NavigableMap<Integer, byte[]> changedBefore(long position) {
    NavigableMap<Integer, byte[]> before = new TreeMap<>();
    changed.forEach(
        (index, page) -> {
          if ((long) index * SIZE < position) {
            before.put(index, page);
          }
        });
    return before;
  }

  MappedFile file() {
    return file;
  }

  /** Moves onto the file after it has grown. Must come before other threads see these pages. */
  void layOver(MappedFile grown) {
    file = grown;
  }

  /** Frees the pages from a position on, which the file now has. Readers notice nothing. */
  void forgetFrom(long position) {
    changed.keySet().removeIf(index -> (long) index * SIZE >= position);
  }

  private byte[] writable(int index) {
    byte[] page = changed.get(index);
    if (page == null) {
      page = new byte[SIZE];
      read((long) index * SIZE, page, 0, SIZE);
      changed.put(index, page);
    }
    return page;
  }

  private void checkRange(long position, int size) {
    if (position < 0 || size < 0 || position + size > length) {
      throw new Damage("position " + position + " is outside the file");
    }
  }
}
