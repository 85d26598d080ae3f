package picaterm.store.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The data file in memory, for reading only. Readers need no lock and no channel that an interrupt
 * could close, and a full disk cannot fault a page that nobody writes.
 */
public final class MappedFile {
  public static final MappedFile EMPTY = new MappedFile(List.of(), 0, null);

  private static final int SLICE = 1 << 28;

  private final List<ByteBuffer> slices;
  private final long length;
  private final @Nullable ScatteredReads scattered;

  private MappedFile(List<ByteBuffer> slices, long length, @Nullable ScatteredReads scattered) {
    this.slices = slices;
    this.length = length;
    this.scattered = scattered;
  }

  /** Nothing is mapped yet. What is seldom read will be left to {@code scattered}. */
  static MappedFile beside(ScatteredReads scattered) {
    return new MappedFile(List.of(), 0, scattered);
  }

  public long length() {
    return length;
  }

  public MappedFile extendedTo(long newLength, Path file) throws IOException {
    List<ByteBuffer> longer = new ArrayList<>(slices.subList(0, (int) (length / SLICE)));
    try (FileChannel channel = FileChannel.open(file)) {
      for (long start = (long) longer.size() * SLICE; start < newLength; start += SLICE) {
        long size = Math.min(SLICE, newLength - start);
        longer.add(channel.map(FileChannel.MapMode.READ_ONLY, start, size));
      }
    }
    return new MappedFile(List.copyOf(longer), newLength, scattered);
  }

  /** Copies bytes that lie within one page. */
  void read(long position, byte[] target, int offset, int size) {
    if (scattered == null || !scattered.read(position, target, offset, size)) {
      slices.get((int) (position / SLICE)).get((int) (position % SLICE), target, offset, size);
    }
  }
}
