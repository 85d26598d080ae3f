package picaterm.search.index;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.lucene.store.ByteBuffersDataInput;
import org.apache.lucene.store.ByteBuffersIndexInput;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.MergeInfo;
import org.apache.lucene.store.NIOFSDirectory;
import org.apache.lucene.store.NRTCachingDirectory;
import org.apache.lucene.store.NoLockFactory;

/**
 * How the index's files are read and written. They are not memory-mapped, where a file that is cut
 * short would end the process. Small segments stay in memory until a commit, so that a save does
 * not wait for the disk. The store holds the lock.
 */
final class IndexFiles extends NRTCachingDirectory {
  private static final int SEGMENT_MB = 4;
  private static final int SEGMENT_RECORDS = 1000;
  private static final int TOTAL_MB = 16;
  private static final int LARGEST_TERM_INDEX = 1 << 26;

  IndexFiles(Path folder, UnaryOperator<Directory> disk) throws IOException {
    super(disk.apply(new NIOFSDirectory(folder, NoLockFactory.INSTANCE)), SEGMENT_MB, TOTAL_MB);
  }

  /** A term index is small and read in leaps, each of which would be a call to the system. */
  @Override
  public synchronized IndexInput openInput(String name, IOContext context) throws IOException {
    IndexInput file = super.openInput(name, context);
    if (!name.endsWith(".tip") || file.length() > LARGEST_TERM_INDEX) {
      return file;
    }
    try (file) {
      byte[] bytes = new byte[(int) file.length()];
      file.readBytes(bytes, 0, bytes.length);
      return new ByteBuffersIndexInput(
          new ByteBuffersDataInput(List.of(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN))),
          name);
    }
  }

  /**
   * Lucene announces no size for the files of stored fields, which are next to empty here, nor for
   * a {@link NewSegment}, which is judged by its records.
   */
  @Override
  protected boolean doCacheWrite(String name, IOContext context) {
    MergeInfo merge = context.mergeInfo;
    if (merge != null && merge.estimatedMergeBytes < 0 && merge.totalMaxDoc > SEGMENT_RECORDS) {
      return false;
    }
    return (merge == null && context.flushInfo == null) || super.doCacheWrite(name, context);
  }
}
