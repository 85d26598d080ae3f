package picaterm.store.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The data file in memory, for reading only. Readers need no lock and no channel that an interrupt
 * could close, and a full disk cannot fault a page that nobody writes.
 */
public record MappedFile(List<ByteBuffer> slices, long length) {
  public static final MappedFile EMPTY = new MappedFile(List.of(), 0);

  private static final int SLICE = 1 << 28;

  public MappedFile extendedTo(long newLength, Path file) throws IOException {
    List<ByteBuffer> longer = new ArrayList<>(slices.subList(0, (int) (length / SLICE)));
    try (FileChannel channel = FileChannel.open(file)) {
      for (long start = (long) longer.size() * SLICE; start < newLength; start += SLICE) {
        long size = Math.min(SLICE, newLength - start);
        longer.add(channel.map(FileChannel.MapMode.READ_ONLY, start, size));
      }
    }
    return new MappedFile(List.copyOf(longer), newLength);
  }

  /** Copies bytes that lie within one page. */
  void read(long position, byte[] target, int offset, int size) {
    slices.get((int) (position / SLICE)).get((int) (position % SLICE), target, offset, size);
  }
}
