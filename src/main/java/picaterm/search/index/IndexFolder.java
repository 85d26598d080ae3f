package picaterm.search.index;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.zip.CRC32;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.ConcurrentMergeScheduler;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.MergePolicy.OneMerge;
import org.apache.lucene.index.MergeTrigger;
import org.apache.lucene.index.SegmentCommitInfo;
import org.apache.lucene.index.TieredMergePolicy;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * Lucene's files and writer, and how far they have followed the store. For one thread at a time.
 */
public final class IndexFolder {
  private static final String SEQUENCE = "sequence";
  private static final String OUTDATED = "outdated";

  /** Enough for the import of a million records to end without merging what it has just written. */
  private static final int SEGMENTS_PER_TIER = 16;

  private static final int CHECKED_AT_A_TIME = 1 << 16;

  /** Kept here because a logger that nobody holds forgets its level. */
  private static final Logger LUCENE_LOG = Logger.getLogger("org.apache.lucene");

  static {
    // On newer Java versions Lucene would write advice over the screen.
    LUCENE_LOG.setLevel(Level.OFF);
  }

  private final Path path;
  private final Map<String, String> origin;
  private final UnaryOperator<Directory> disk;
  private @Nullable Directory directory;
  private @Nullable IndexWriter writer;
  private long sequence;
  private long committed;
  private BitSet outdated = new BitSet();
  private BitSet committedOutdated = new BitSet();

  /** An index counts only if it was committed with the same {@code origin}. */
  public IndexFolder(Path path, Map<String, String> origin, UnaryOperator<Directory> disk) {
    this.path = path;
    this.origin = origin;
    this.disk = disk;
  }

  /** The store's sequence number up to which everything is in the index. */
  public long sequence() {
    return sequence;
  }

  /** The records that are still indexed with names which their link targets no longer have. */
  public BitSet outdated() {
    return (BitSet) outdated.clone();
  }

  /**
   * Goes back to the last commit. An index that is damaged, outdated, another store's or ahead of
   * this one is removed instead.
   *
   * @param checkUpTo checksums are verified if the index has no more records than this
   */
  public Optional<DirectoryReader> load(long storeSequence, int checkUpTo) throws IOException {
    rollBack();
    Files.createDirectories(path);
    Directory files = directory();
    DirectoryReader reader = null;
    try {
      reader = DirectoryReader.open(files);
      Map<String, String> data = reader.getIndexCommit().getUserData();
      sequence = Long.parseLong(data.getOrDefault(SEQUENCE, ""));
      outdated = BitSet.valueOf(Base64.getDecoder().decode(data.getOrDefault(OUTDATED, "")));
      if (data.entrySet().containsAll(origin.entrySet())
          && sequence <= storeSequence
          && (reader.maxDoc() > checkUpTo || isIntact(reader))) {
        committed = sequence;
        committedOutdated = outdated;
        return Optional.of(reader);
      }
    } catch (IOException | RuntimeException unusable) {
      // Damage takes many forms, and the cure is the same for all.
    }
    IOUtils.closeWhileHandlingException(reader);
    sequence = 0;
    committed = 0;
    outdated = new BitSet();
    committedOutdated = outdated;
    for (String name : files.listAll()) {
      if (name.contains(IndexFileNames.SEGMENTS)
          || IndexFileNames.CODEC_FILE_PATTERN.matcher(name).matches()) {
        files.deleteFile(name);
      }
    }
    return Optional.empty();
  }

  /** Reads each file of the reader's segments against its checksum. */
  public static boolean isIntact(IndexReader reader) {
    try {
      byte[] buffer = new byte[CHECKED_AT_A_TIME];
      for (LeafReaderContext leaf : reader.leaves()) {
        SegmentCommitInfo segment =
            ((org.apache.lucene.index.SegmentReader) leaf.reader()).getSegmentInfo();
        for (String name : segment.files()) {
          if (!isIntact(segment.info.dir, name, buffer)) {
            return false;
          }
        }
      }
      return true;
    } catch (IOException | RuntimeException damaged) {
      return false;
    }
  }

  /** Lucene's own check would call the system for each kilobyte. */
  private static boolean isIntact(Directory files, String name, byte[] buffer) throws IOException {
    try (IndexInput file = files.openInput(name, IOContext.DEFAULT)) {
      CRC32 checksum = new CRC32();
      for (long left = file.length() - Long.BYTES; left > 0; left -= buffer.length) {
        int count = (int) Math.min(left, buffer.length);
        file.readBytes(buffer, 0, count);
        checksum.update(buffer, 0, count);
      }
      return checksum.getValue() == CodecUtil.retrieveChecksum(file);
    } catch (NoSuchFileException mergedAwayMeanwhile) {
      return true;
    }
  }

  public IndexWriter writer() throws IOException {
    if (writer == null) {
      TieredMergePolicy merging = new TieredMergePolicy().setSegmentsPerTier(SEGMENTS_PER_TIER);
      // A large segment's term index must be a file of its own to be kept in memory.
      merging.setMaxCFSSegmentSizeMB(1);
      IndexWriterConfig config =
          new IndexWriterConfig()
              .setCodec(new SegmentCodec())
              .setMergePolicy(merging)
              .setMaxFullFlushMergeWaitMillis(0)
              .setMergeScheduler(new QuietMerges());
      writer = new IndexWriter(directory(), config);
      reached(sequence, outdated);
    }
    return writer;
  }

  /** Notes how far the writer has come and what is {@link #outdated}, for the next commit. */
  public void reached(long storeSequence, BitSet stillOutdated) throws IOException {
    sequence = storeSequence;
    outdated = stillOutdated;
    Map<String, String> data = new HashMap<>(origin);
    data.put(SEQUENCE, Long.toString(sequence));
    data.put(OUTDATED, Base64.getEncoder().encodeToString(outdated.toByteArray()));
    writer().setLiveCommitData(data.entrySet(), /* doIncrementVersion= */ false);
  }

  /** Commits if it can. What is lost otherwise is indexed again at the next start. */
  public void close() {
    IOUtils.closeWhileHandlingException(writer, directory);
  }

  /** The exception that has closed Lucene's writer, perhaps in one of its merge threads. */
  public @Nullable Throwable tragedy() {
    return writer == null ? null : writer.getTragicException();
  }

  /** Forgets all since the last commit. */
  public void rollBack() {
    if (writer != null) {
      IOUtils.closeWhileHandlingException(writer::rollback);
      writer = null;
    }
    sequence = committed;
    outdated = committedOutdated;
  }

  /**
   * Commits if it can. Searches already see it all, so a full disk costs only a longer catching up.
   */
  public void tryCommit() {
    IOUtils.closeWhileHandlingException(
        () -> {
          writer().commit();
          committed = sequence;
          committedOutdated = outdated;
        });
  }

  private Directory directory() throws IOException {
    if (directory == null) {
      directory = new IndexFiles(path, disk);
    }
    return directory;
  }

  private static final class QuietMerges extends ConcurrentMergeScheduler {
    /** Whoever adds a new segment waits for it, and so may as well write it. */
    @Override
    @SuppressWarnings("UnsynchronizedOverridesSynchronized") // Several threads add at once.
    public void merge(MergeSource source, MergeTrigger trigger) throws IOException {
      if (trigger != MergeTrigger.ADD_INDEXES) {
        super.merge(source, trigger);
        return;
      }
      for (OneMerge added; (added = source.getNextMerge()) != null; ) {
        source.merge(added);
      }
    }

    /** Only threads of its own are slowed down in favour of searches. */
    @Override
    public Directory wrapForMerge(OneMerge merge, Directory files) {
      return Thread.currentThread() instanceof MergeThread
          ? super.wrapForMerge(merge, files)
          : files;
    }

    @Override
    protected void handleMergeException(Throwable cause) {
      // The writer is closed by then, which the next update notices and mends.
    }
  }
}
