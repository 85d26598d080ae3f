package picaterm.store.file;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import picaterm.text.Refusal;

/**
 * Keeps a folder to one open store. The system ends the lock with its process, however that ends.
 *
 * <p>POSIX drops a process's lock as soon as it closes any descriptor of the file, so a second open
 * in the same process must be turned away before it touches the lock file. A shared lock on the
 * redo file does that: the JVM keeps track of it, whatever the system makes of it.
 */
public final class FolderLock implements Closeable {
  public static final String NAME = "store.lock";

  private final FileChannel inProcess;
  private final FileChannel betweenProcesses;

  public FolderLock(Path folder) throws IOException {
    inProcess = lock(folder, RedoFile.NAME, true);
    try {
      betweenProcesses = lock(folder, NAME, false);
    } catch (IOException | RuntimeException e) {
      inProcess.close();
      throw e;
    }
  }

  private static FileChannel lock(Path folder, String name, boolean shared) throws IOException {
    FileChannel channel = FileChannel.open(folder.resolve(name), CREATE, READ, WRITE);
    boolean locked = false;
    try {
      // A byte that no file reaches, because a lock on Windows also bars writing.
      locked = channel.tryLock(Long.MAX_VALUE - 1, 1, shared) != null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      // Refused below like any other holder.
    } finally {
      if (!locked) {
        channel.close();
      }
    }
    if (!locked) {
      throw new Refusal("store.locked", folder);
    }
    return channel;
  }

  @Override
  public void close() throws IOException {
    try (inProcess) {
      betweenProcesses.close();
    }
  }
}
