package picaterm.store.file;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.zip.CRC32C;

/** The pages that one commit overwrites: their count, each with its index, and a checksum. */
public final class RedoFile implements Closeable {
  public static final String NAME = "store.redo";

  private static final int SLOT = Integer.BYTES + Pages.SIZE;
  private static final int FRAME = 2 * Integer.BYTES;

  /** A file up to this size stays allocated, so that a save has no new blocks to sync. */
  private static final int KEPT = 64 * SLOT + FRAME;

  private final Path path;
  private final Disk.Output file;

  public RedoFile(Path folder, Disk disk) throws IOException {
    path = folder.resolve(NAME);
    file = disk.open(path);
  }

  /** The pages of a commit that was written whole; otherwise none. */
  public NavigableMap<Integer, byte[]> read() throws IOException {
    NavigableMap<Integer, byte[]> pages = new TreeMap<>();
    long size = Files.size(path);
    if (size < FRAME) {
      return pages;
    }
    try (var in = new DataInputStream(new BufferedInputStream(Files.newInputStream(path)))) {
      int count = in.readInt();
      if (count <= 0 || count > (size - FRAME) / SLOT) {
        return pages;
      }
      for (int i = 0; i < count; i++) {
        pages.put(in.readInt(), in.readNBytes(Pages.SIZE));
      }
      return in.readInt() == checksum(pages) ? pages : new TreeMap<>();
    }
  }

  /** When this returns, the commit survives any crash. */
  public void write(NavigableMap<Integer, byte[]> pages) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(KEPT).putInt(pages.size());
    long position = 0;
    for (Map.Entry<Integer, byte[]> page : pages.entrySet()) {
      if (buffer.remaining() < SLOT + Integer.BYTES) {
        file.write(position, buffer.array(), buffer.position());
        position += buffer.position();
        buffer.clear();
      }
      buffer.putInt(page.getKey()).put(page.getValue());
    }
    buffer.putInt(checksum(pages));
    file.write(position, buffer.array(), buffer.position());
    file.sync();
  }

  /** After a commit is in the data file. Needs no sync: replaying it once more does no harm. */
  void clear() throws IOException {
    if (Files.size(path) > KEPT) {
      file.truncate(0);
    } else {
      file.write(0, new byte[Integer.BYTES], Integer.BYTES);
    }
  }

  /** After a commit has failed, which must never be replayed. Needs no free space. */
  void revoke() throws IOException {
    file.truncate(0);
    file.sync();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private static int checksum(NavigableMap<Integer, byte[]> pages) {
    CRC32C crc = new CRC32C();
    pages.forEach(
        (index, page) -> {
          crc.update(ByteBuffer.allocate(Integer.BYTES).putInt(index).array());
          crc.update(page);
        });
    return (int) crc.getValue();
  }
}
