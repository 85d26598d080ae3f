package picaterm.store.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Reads from the parts of the data file that are seldom needed. The first touch of a stretch of the
 * {@link MappedFile} costs as much as some ten calls to the system, and the hits of a search lie
 * all over the file. So a stretch is left to the mapping only once it has been read that often.
 */
final class ScatteredReads implements Closeable {
  /** Linux maps 64 KB at a touch. */
  private static final int STRETCH_BITS = 16;

  private static final byte OFTEN = 10;

  /** A short list is read on two threads. */
  private static final int HANDLES = 2;

  /** Unlike a channel, the file is not closed by an interrupt. */
  private record Handle(RandomAccessFile file, Lock lock) {}

  private final List<Handle> handles = new ArrayList<>();

  /** For each stretch that the file had when it was opened. A count that is lost does no harm. */
  private final byte[] reads;

  ScatteredReads(Path path, long length) throws IOException {
    reads = new byte[(int) (length >> STRETCH_BITS)];
    try {
      while (handles.size() < HANDLES) {
        handles.add(new Handle(new RandomAccessFile(path.toFile(), "r"), new ReentrantLock()));
      }
    } catch (IOException e) {
      close();
      throw e;
    }
  }

  /**
   * Returns false if the bytes are to be taken from the mapping. Never waits for another thread.
   */
  boolean read(long position, byte[] target, int offset, int size) {
    int stretch = (int) (position >> STRETCH_BITS);
    if (stretch >= reads.length || reads[stretch] >= OFTEN) {
      return false;
    }
    for (Handle handle : handles) {
      if (handle.lock().tryLock()) {
        try {
          reads[stretch]++;
          handle.file().seek(position);
          handle.file().readFully(target, offset, size);
          return true;
        } catch (IOException closedOrDamaged) {
          return false;
        } finally {
          handle.lock().unlock();
        }
      }
    }
    return false;
  }

  @Override
  public void close() throws IOException {
    for (Handle handle : handles) {
      handle.lock().lock();
      try {
        handle.file().close();
      } finally {
        handle.lock().unlock();
      }
    }
  }
}
