package picaterm.store.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;

/** Everything the store writes goes through here, so that tests can fill the disk or cut power. */
@FunctionalInterface
public interface Disk {
  /** Opens a file for writing, and creates it if need be. */
  Output open(Path file) throws IOException;

  /** An open file. */
  interface Output extends Closeable {
    void write(long position, byte[] bytes, int length) throws IOException;

    void truncate(long length) throws IOException;

    void sync() throws IOException;
  }

  /** The file system. It avoids {@code FileChannel}, which an interrupt would close. */
  static Output real(Path path) throws IOException {
    RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw");
    return new Output() {
      @Override
      public void write(long position, byte[] bytes, int length) throws IOException {
        file.seek(position);
        file.write(bytes, 0, length);
      }

      @Override
      public void truncate(long length) throws IOException {
        file.setLength(length);
      }

      @Override
      public void sync() throws IOException {
        file.getFD().sync();
      }

      @Override
      public void close() throws IOException {
        file.close();
      }
    };
  }
}
