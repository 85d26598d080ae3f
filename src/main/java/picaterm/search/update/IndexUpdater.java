package picaterm.search.update;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.IORunnable;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;
import picaterm.directory.Directories;
import picaterm.pica3.LinkTargets;
import picaterm.search.index.DocumentNumbers;
import picaterm.search.index.IndexFolder;
import picaterm.search.index.QueryEvaluation;
import picaterm.search.key.KeyTable;
import picaterm.store.Store;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;
import picaterm.text.internal.CrashLog;

/**
 * Keeps the index in step with the store, and cures whatever is wrong with it by indexing again.
 * Thread-safe; readers wait for an update only if the one before has failed.
 */
public final class IndexUpdater implements Closeable {
  /** So many records may have to be indexed again after a crash. */
  private static final int COMMIT_EVERY = 200;

  /** So many outdated records are indexed by one call of {@link #follow}. */
  private static final int SLICE = 500;

  /** A larger index has its checksums verified in the background, so as not to delay the start. */
  private static final int CHECKED_AT_ONCE = 50_000;

  private static final Duration CHECK_DELAY = Duration.ofSeconds(1);

  /** How often a search that waits for the index looks whether it has been cancelled. */
  private static final Duration PATIENCE = Duration.ofMillis(50);

  private final Path path;
  private final Store store;
  private final Directories directories;
  private final LinkTargets builtIn;
  private final DocumentNumbers documentNumbers;
  private final TermExtraction extraction;
  private final IndexFolder folder;
  private int uncommitted;
  private boolean closed;

  /** What searches see. Each takes a reference, so that it stays open under them. */
  private volatile @Nullable DirectoryReader current;

  /** Whether the files are in doubt and have to be verified before they are used again. */
  private volatile boolean suspect;

  /** Whether the last update failed or was stopped, so that a search could miss records. */
  private volatile boolean behind;

  public IndexUpdater(
      Path path,
      Store store,
      Directories directories,
      LinkTargets builtIn,
      KeyTable keys,
      DocumentNumbers documentNumbers,
      UnaryOperator<Directory> disk) {
    this.path = path;
    this.documentNumbers = documentNumbers;
    this.store = store;
    this.directories = directories;
    this.builtIn = builtIn;
    this.extraction = new TermExtraction(keys, directories);
    this.folder =
        new IndexFolder(
            path, Map.of("store", store.identity(), "rules", extraction.fingerprint()), disk);
  }

  public synchronized void start(Progress progress) {
    try {
      load(CHECKED_AT_ONCE);
      DirectoryReader reader = current;
      if (reader != null && reader.maxDoc() > CHECKED_AT_ONCE) {
        checkInBackground(reader);
      }
    } catch (IOException e) {
      suspect = true;
    }
    behind = tryTo(() -> updateAll(progress)) != null;
  }

  public void catchUp(Progress progress) {
    perform(() -> updateAll(progress));
  }

  public void rebuild(Progress progress) {
    perform(
        () -> {
          folder.writer().deleteAll();
          folder.reached(0, new BitSet());
          updateAll(progress);
        });
  }

  /**
   * Indexes the changed records, and one slice of the outdated ones: of those given, or of those
   * that link to a changed record. Returns the rest, which the caller must bring again.
   */
  public synchronized BitSet follow(BitSet outdated) {
    BitSet left = folder.outdated();
    left.and(outdated);
    int[] slice = left.stream().limit(SLICE).toArray();
    updateSome(slice, SLICE - slice.length, left);
    return left;
  }

  /** Indexes these records anew, although they have not changed. */
  public synchronized void renew(int[] numbers) {
    updateSome(numbers, SLICE, new BitSet());
  }

  /** Reads every file against its checksum, and cures damage. */
  public void verify(Progress progress) {
    if (!read(() -> false, IndexFolder::isIntact)) {
      suspect = true;
      catchUp(progress);
    }
  }

  private void updateSome(int[] numbers, int mostOutdated, BitSet left) {
    perform(
        () -> {
          if (behind) {
            // What a rollback has made outdated again is nobody's to bring.
            updateAll(Progress.NONE);
          }
          left.or(update(numbers, mostOutdated, Progress.NONE));
          left.and(folder.outdated());
        });
  }

  private synchronized void perform(IORunnable update) {
    Exception failure = tryTo(update);
    if (failure != null) {
      throw refusal(failure);
    }
  }

  /** Never throws. */
  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      publish(null);
      folder.close();
    }
  }

  /** Something to be found out from the index as it is now. */
  public interface Look<T> {
    T at(IndexReader reader) throws IOException;
  }

  public <T> T read(BooleanSupplier cancelled, Look<T> look) {
    for (boolean first = true; ; first = false) {
      DirectoryReader reader = acquire(cancelled);
      try {
        return look.at(reader);
      } catch (Refusal refusal) {
        throw refusal;
      } catch (IOException | RuntimeException e) {
        suspect = true;
        if (!first) {
          throw refusal(e);
        }
      } finally {
        IOUtils.closeWhileHandlingException(reader::decRef);
      }
    }
  }

  private DirectoryReader acquire(BooleanSupplier cancelled) {
    while (true) {
      DirectoryReader reader = current;
      if (reader == null || suspect || behind) {
        catchUpAside(cancelled);
      } else if (reader.tryIncRef()) {
        return reader;
      }
    }
  }

  /**
   * On a thread of its own, because a search within a transaction would index what may yet be
   * rolled back.
   */
  private void catchUpAside(BooleanSupplier cancelled) {
    AtomicBoolean abandoned = new AtomicBoolean();
    Future<Void> mending =
        CompletableFuture.runAsync(
            () -> catchUp((job, done, total) -> QueryEvaluation.stopIf(abandoned::get)),
            task -> new Thread(task, "mending").start());
    try {
      while (true) {
        try {
          Uninterruptibles.getUninterruptibly(mending, PATIENCE);
          return;
        } catch (TimeoutException stillAtWork) {
          QueryEvaluation.stopIf(cancelled);
        } catch (ExecutionException failed) {
          Throwables.throwIfUnchecked(Objects.requireNonNull(failed.getCause()));
          throw refusal(failed);
        }
      }
    } finally {
      abandoned.set(true);
    }
  }

  /** Returns what went wrong with the files, if it went wrong again after they were verified. */
  private @Nullable Exception tryTo(IORunnable update) {
    if (closed) {
      throw new Refusal("search.closed");
    }
    while (true) {
      boolean verify = suspect;
      try {
        if (verify) {
          load(Integer.MAX_VALUE);
        }
        update.run();
        behind = false;
        return null;
      } catch (Refusal | Error stopped) {
        giveUp();
        throw stopped;
      } catch (IOException | RuntimeException e) {
        Throwable tragedy = folder.tragedy();
        suspect = true;
        giveUp();
        if (tragedy instanceof OutOfMemoryError lack) {
          throw lack;
        }
        if (verify) {
          return e;
        }
      }
    }
  }

  /**
   * Rolls back a failed update. Committing half of it could lose a record's entries, or hide that
   * the titles which link to a renamed work still need indexing.
   */
  private void giveUp() {
    behind = true;
    folder.rollBack();
  }

  private void load(int checkUpTo) throws IOException {
    behind = true;
    publish(folder.load(store.sequence(), checkUpTo).orElse(null));
    suspect = false;
  }

  private void updateAll(Progress progress) throws IOException {
    update(folder.outdated().stream().toArray(), Integer.MAX_VALUE, progress);
  }

  /** Indexes the changed records and those given. Returns the outdated ones that it has left. */
  private BitSet update(int[] numbers, int mostOutdated, Progress progress) throws IOException {
    long sequence = store.sequence();
    if (sequence == folder.sequence() && current != null && numbers.length == 0) {
      return new BitSet();
    }
    IndexingRun.Result result;
    IndexWriter writer = folder.writer();
    DirectoryReader before = asWritten(writer);
    try {
      TargetNames targets = new TargetNames(store, builtIn, directories);
      result =
          new IndexingRun(store, extraction, targets, writer, before, documentNumbers)
              .run(due(numbers), mostOutdated, progress);
    } finally {
      before.decRef();
    }
    uncommitted += result.indexed().cardinality();
    BitSet outdated = folder.outdated();
    outdated.andNot(result.indexed());
    outdated.or(result.left());
    publish(DirectoryReader.open(writer));
    // Throws if the store was closed during the run, where its refusals were mistaken for damaged
    // records.
    folder.reached(Math.min(sequence, store.sequence()), outdated);
    if (uncommitted >= COMMIT_EVERY) {
      uncommitted = 0;
      folder.tryCommit();
    }
    return result.left();
  }

  /** What the writer holds, which is mostly what searches see. The caller gets a reference. */
  private DirectoryReader asWritten(IndexWriter writer) throws IOException {
    DirectoryReader seen = current;
    if (seen == null) {
      return DirectoryReader.open(writer);
    }
    DirectoryReader newer = DirectoryReader.openIfChanged(seen, writer);
    if (newer != null) {
      return newer;
    }
    seen.incRef();
    return seen;
  }

  private int[] due(int[] toRenew) {
    int[] changed = store.changedSince(folder.sequence());
    return toRenew.length == 0
        ? changed
        : IntStream.concat(IntStream.of(changed), IntStream.of(toRenew)).distinct().toArray();
  }

  private void publish(@Nullable DirectoryReader reader) {
    DirectoryReader old = current;
    current = reader;
    IOUtils.closeWhileHandlingException(old);
  }

  private void checkInBackground(DirectoryReader reader) {
    reader.incRef();
    Thread check =
        new Thread(
            () -> {
              LockSupport.parkNanos(CHECK_DELAY.toNanos());
              if (!IndexFolder.isIntact(reader)) {
                suspect = true;
              }
              IOUtils.closeWhileHandlingException(reader::decRef);
            },
            "index check");
    check.setDaemon(true);
    check.start();
  }

  private Refusal refusal(Exception failure) {
    Throwable cause = failure;
    while (!(cause instanceof IOException) && cause.getCause() != null) {
      cause = cause.getCause();
    }
    Message why =
        cause instanceof IOException fault
            ? Refusal.ofFile(path, fault).reason()
            : CrashLog.report(failure);
    return new Refusal(Message.of("search.index-fault", why), failure);
  }
}
