package picaterm.search;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;
import picaterm.directory.Directories;
import picaterm.pica3.LinkTargets;
import picaterm.store.Store;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;

/**
 * Finds records. The index is derived from the store and holds nothing of its own, so whatever is
 * wrong with it is cured by indexing again. Thread-safe; searches do not wait for updates.
 */
public final class SearchIndex implements Closeable {
  /** So many records may have to be indexed again after a crash. */
  private static final int COMMIT_EVERY = 200;

  /** A larger index has its checksums verified in the background, so as not to delay the start. */
  private static final int CHECKED_AT_ONCE = 50_000;

  private static final Duration CHECK_DELAY = Duration.ofSeconds(1);

  private final Path path;
  private final Store store;
  private final Directories directories;
  private final LinkTargets builtIn;
  private final Keys keys = Keys.standard();
  private final Numbering numbering = new Numbering();
  private final Extraction extraction;
  private final IndexFolder folder;
  private int uncommitted;
  private boolean closed;

  /** What searches see. Each takes a reference, so that it stays open under them. */
  private volatile @Nullable DirectoryReader current;

  /** Whether the files are in doubt and have to be verified before they are used again. */
  private volatile boolean suspect;

  /** Whether the last update failed or was stopped, so that a search could miss records. */
  private volatile boolean behind;

  private SearchIndex(
      Path path,
      Store store,
      Directories directories,
      LinkTargets builtIn,
      UnaryOperator<Directory> disk) {
    this.path = path;
    this.store = store;
    this.directories = directories;
    this.builtIn = builtIn;
    this.extraction = new Extraction(keys, directories);
    this.folder =
        new IndexFolder(
            path, Map.of("store", store.identity(), "rules", extraction.fingerprint()), disk);
  }

  /**
   * Opens the index and brings it up to date, building it anew if need be. If it cannot be written,
   * it opens all the same, and each search tries again.
   *
   * @param builtIn link targets that need not be in the store
   */
  public static SearchIndex open(
      Path folder, Store store, Directories directories, LinkTargets builtIn, Progress progress) {
    return open(folder, store, directories, builtIn, progress, UnaryOperator.identity());
  }

  static SearchIndex open(
      Path folder,
      Store store,
      Directories directories,
      LinkTargets builtIn,
      Progress progress,
      UnaryOperator<Directory> disk) {
    SearchIndex index = new SearchIndex(folder, store, directories, builtIn, disk);
    try {
      index.start(progress);
    } catch (Refusal stopped) {
      index.close();
      throw stopped;
    }
    return index;
  }

  private synchronized void start(Progress progress) {
    try {
      load(CHECKED_AT_ONCE);
      DirectoryReader reader = current;
      if (reader != null && reader.maxDoc() > CHECKED_AT_ONCE) {
        checkInBackground(reader);
      }
    } catch (IOException e) {
      suspect = true;
    }
    Exception failure = tryToCatchUp(progress);
    behind = failure != null;
  }

  /** Makes all that the store holds now searchable. A refusal leaves the rest to the next call. */
  public synchronized void catchUp(Progress progress) {
    Exception failure = tryToCatchUp(progress);
    if (failure != null) {
      throw refusal(failure);
    }
  }

  /** Indexes every record anew. Searches see the old index until then. */
  public synchronized void rebuild(Progress progress) {
    try {
      folder.writer().deleteAll();
      folder.reached(0);
    } catch (IOException e) {
      suspect = true;
      throw refusal(e);
    }
    catchUp(progress);
  }

  /** The records that the index holds, after its checksums have been verified. Damage is cured. */
  public Hits verified(Progress progress) {
    if (!read(() -> false, searcher -> IndexFolder.isIntact(searcher.getIndexReader()))) {
      suspect = true;
    }
    catchUp(progress);
    return search(new Match.Everything(), () -> false);
  }

  /** The records that match. Throws {@link QueryFault} for a query that cannot be run. */
  public Hits find(String query, SearchContext context) {
    return find(QueryParser.parse(query, keys, context), context);
  }

  public Browser browser(SearchContext context) {
    return new Browser(this, keys, context);
  }

  Hits find(Match match, SearchContext context) {
    return search(within(context.scope(), match), context.cancelled());
  }

  /** How many records each match finds. Quickest if their terms ascend. */
  int[] count(List<Match> matches, SearchContext context) {
    return read(
        context.cancelled(),
        searcher -> {
          Evaluation evaluation = new Evaluation(searcher, numbering, context.cancelled());
          int[] counts = new int[matches.size()];
          for (int i = 0; i < counts.length; i++) {
            counts[i] = evaluation.count(within(context.scope(), matches.get(i)));
          }
          return counts;
        });
  }

  private static Match within(Scope scope, Match match) {
    Match authority = Entries.AUTHORITY.term(Mask.literal("t"));
    return switch (scope) {
      case ALL -> match;
      case TITLES -> new Match.Without(match, authority);
      case AUTHORITIES -> Match.all(List.of(match, authority));
    };
  }

  /** The records with a link to this IDN in any field. */
  public Hits linkingTo(String idn) {
    return search(LinkTerms.linkingTo(idn), () -> false);
  }

  public List<SearchKey> keys() {
    return keys.list();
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
  interface Look<T> {
    T at(IndexSearcher searcher) throws IOException;
  }

  private Hits search(Match match, BooleanSupplier cancelled) {
    return read(
        cancelled,
        searcher -> Hits.from(new Evaluation(searcher, numbering, cancelled).numbers(match)));
  }

  <T> T read(BooleanSupplier cancelled, Look<T> look) {
    for (boolean first = true; ; first = false) {
      DirectoryReader reader = acquire(cancelled);
      try {
        IndexSearcher searcher = new IndexSearcher(reader);
        searcher.setQueryCache(null);
        return look.at(searcher);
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
        catchUp((job, done, total) -> Evaluation.stopIf(cancelled));
      } else if (reader.tryIncRef()) {
        return reader;
      }
    }
  }

  /** Returns what went wrong with the files, if it went wrong again after they were verified. */
  private @Nullable Exception tryToCatchUp(Progress progress) {
    if (closed) {
      throw new Refusal("search.closed");
    }
    while (true) {
      boolean verify = suspect;
      try {
        if (verify) {
          load(Integer.MAX_VALUE);
        }
        update(progress);
        behind = false;
        return null;
      } catch (Refusal stopped) {
        behind = true;
        throw stopped;
      } catch (IOException | RuntimeException e) {
        suspect = true;
        if (verify) {
          return e;
        }
      }
    }
  }

  private void load(int checkUpTo) throws IOException {
    behind = true;
    publish(folder.load(store.sequence(), checkUpTo).orElse(null));
    suspect = false;
  }

  private void update(Progress progress) throws IOException {
    long sequence = store.sequence();
    if (sequence == folder.sequence() && current != null) {
      return;
    }
    IndexWriter writer = folder.writer();
    try (DirectoryReader before = DirectoryReader.open(writer)) {
      Targets targets = new Targets(store, builtIn, directories);
      uncommitted +=
          new Update(store, extraction, targets, writer, before, numbering)
              .run(store.changedSince(folder.sequence()), progress);
    }
    publish(DirectoryReader.open(writer));
    // A store that was closed meanwhile refuses here; in the run its refusals passed for damage.
    folder.reached(Math.min(sequence, store.sequence()));
    if (uncommitted >= COMMIT_EVERY) {
      uncommitted = 0;
      // Searches already see it all, so a full disk costs only a longer catching up.
      IOUtils.closeWhileHandlingException(writer::commit);
    }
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
    IOException fault = cause instanceof IOException io ? io : new IOException(cause);
    return new Refusal(
        Message.of("search.index-fault", Refusal.ofFile(path, fault).reason()), failure);
  }
}
