package picaterm.store;

import com.google.common.base.Suppliers;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picaterm.record.PicaRecord;
import picaterm.store.codec.VersionEntry;
import picaterm.store.file.DamageReport;
import picaterm.store.file.DataFile;
import picaterm.store.file.Disk;
import picaterm.store.file.FileHeader;
import picaterm.store.file.FolderLock;
import picaterm.store.file.Pages;
import picaterm.store.file.Snapshot;
import picaterm.store.file.WriterThread;
import picaterm.store.recovery.DamageAudit;
import picaterm.store.recovery.Salvage;
import picaterm.store.recovery.TableKeeper;
import picaterm.store.tree.OpenTransaction;
import picaterm.store.tree.RecordHistory;
import picaterm.store.tree.StoreContents;
import picaterm.store.tree.StoreFolder;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;
import picaterm.text.internal.Internal;

/**
 * The records of one catalogue with all their versions, and tables of data beside them.
 *
 * <p>Thread-safe. Writes take turns; readers see the last commit and do not wait for a write under
 * way. An interrupt harms nothing. IDNs are compared in their canonical form. Whatever the user
 * must know of (a lock, damage, a full disk) is thrown as a {@link Refusal}.
 */
public final class Store implements Closeable {
  private final Path folder;
  private final WriterThread writer;
  private final FolderLock folderLock;
  private final DataFile file;
  private final String identity;
  private final DamageReport report;
  private final ReadWriteLock readers = new ReentrantReadWriteLock();

  private final LongAdder recordsRead = new LongAdder();

  /** What readers see; none once closed. Changed by the writer thread, under the write lock. */
  private @Nullable StoreContents committed;

  /** Of the last commit, made only when damage is met. Readers hold the read lock to use it. */
  private Supplier<Salvage> salvage;

  /** Seen only by the writer thread. */
  private @Nullable OpenTransaction openTransaction;

  @SuppressWarnings("ThreadLocalUsage") // A thread may use several stores, and rehearse in one.
  private final ThreadLocal<@Nullable OpenTransaction> rehearsal = new ThreadLocal<>();

  private Store(Path folder, WriterThread writer, FolderLock folderLock, Disk disk)
      throws IOException {
    this.folder = folder;
    this.writer = writer;
    this.folderLock = folderLock;
    report = StoreFolder.report(folder);
    file = new DataFile(folder, disk);
    identity = file.identity();
    salvage = salvageOf(file.committed());
    try {
      committed = report.inFile(() -> StoreContents.toRead(file.committed()));
    } catch (Refusal e) {
      try (file) {
        // Tells damage that no repair can mend from the rest.
        Salvage unused = salvage.get();
      }
      throw e;
    }
    DataFile.syncFolder(folder);
    file.trySettle();
  }

  public static boolean exists(Path folder) {
    return StoreFolder.exists(folder);
  }

  /** Whether some process has it open just now. */
  public static boolean isInUse(Path folder) {
    return StoreFolder.isInUse(folder);
  }

  /** Makes an empty store, and the folder if need be. */
  public static Store create(Path folder) {
    return create(folder, transaction -> {});
  }

  /** Makes a store that appears with its first contents or not at all. */
  public static Store create(Path folder, Consumer<Transaction> first) {
    return create(folder, first, Disk::real);
  }

  static Store create(Path folder, Consumer<Transaction> first, Disk disk) {
    return create(folder, UUID.randomUUID(), first, disk);
  }

  @Internal
  public static Store create(Path folder, UUID identity, Consumer<Transaction> first, Disk disk) {
    return start(
        folder,
        disk,
        () -> StoreFolder.prepare(folder),
        () -> StoreFolder.create(folder, identity, first, disk));
  }

  public static Store open(Path folder) {
    return open(folder, Disk::real);
  }

  static Store open(Path folder, Disk disk) {
    if (!exists(folder)) {
      throw new Refusal("store.missing", folder);
    }
    // Locking makes files, and a folder of another format must stay as it is.
    return start(folder, disk, () -> FileHeader.read(folder.resolve(DataFile.NAME)), () -> {});
  }

  /** Empty for a deleted record, and for a number that was never given out. */
  public Optional<StoredRecord> get(int number) {
    recordsRead.increment();
    return readRecord(number, contents -> contents.newest(number).flatMap(VersionEntry::stored));
  }

  public Optional<StoredRecord> get(String idn) {
    recordsRead.increment();
    return read(
        contents -> report.inRecord(idn, () -> contents.newest(idn).flatMap(VersionEntry::stored)));
  }

  /** How often a record has been asked for. Unlike a time, it shows a cost on any machine. */
  @Internal
  public long recordsRead() {
    return recordsRead.sum();
  }

  /** The number that an IDN has for ever, even when its record is deleted. */
  public OptionalInt numberOf(String idn) {
    return read(contents -> contents.numberOf(idn));
  }

  /** Numbers run from 1 to this one, in order of entry. */
  public int lastNumber() {
    return read(StoreContents::lastNumber);
  }

  /** How many records there are, without the deleted ones. */
  public int count() {
    return read(StoreContents::count);
  }

  /** How many versions have been written, of all records together. */
  public long sequence() {
    return read(StoreContents::sequence);
  }

  /** Made at random with the store, so that the index of another one is noticed. */
  public String identity() {
    return identity;
  }

  /**
   * The numbers of the records written or deleted since that {@link #sequence}, ascending. If that
   * cannot be told for damage, all numbers.
   */
  public int[] changedSince(long sequence) {
    return read(
        contents ->
            DamageReport.ifSound(() -> contents.changedSince(sequence))
                .orElseGet(() -> IntStream.rangeClosed(1, contents.lastNumber()).toArray()));
  }

  /** A record's history, oldest first. A damaged version is there as a stand-in. */
  public List<Version> versions(int number) {
    return read(
        contents ->
            DamageReport.ifSound(() -> contents.versions(number))
                .orElseGet(
                    () ->
                        salvage.get().history(number).withStandIns().stream()
                            .map(RecordHistory.Step::version)
                            .toList()));
  }

  /** The record as it was in a version. Empty for a deletion, or if there is no such version. */
  public Optional<PicaRecord> version(int number, int version) {
    return read(
        contents ->
            DamageReport.ifSound(() -> contents.version(number, version))
                .orElseGet(
                    () -> {
                      RecordHistory history = salvage.get().history(number);
                      if (history.damaged().anyMatch(each -> each == version)) {
                        throw report.ofVersion(number, version, contents::idnOf);
                      }
                      return Optional.ofNullable(history.sound().get(version))
                          .flatMap(VersionEntry::record);
                    }));
  }

  /** The IDN of a record, also of a damaged one. Slow for those. */
  @Internal
  public Optional<String> idnOf(int number) {
    return read(
        contents ->
            DamageReport.ifSound(() -> contents.newest(number).map(entry -> entry.head().idn()))
                .orElseGet(() -> contents.idnOf(number)));
  }

  /** Names the versions of a record that are damaged. */
  @Internal
  public List<Message> damageOf(int number) {
    return read(
        contents ->
            DamageReport.ifSound(() -> contents.versions(number)).isPresent()
                ? List.of()
                : DamageAudit.ofRecord(salvage.get().history(number)));
  }

  /**
   * Names what is damaged in the side tables and in the file's own structure. Writes go on
   * meanwhile.
   */
  @Internal
  public List<Message> damageBesideRecords(TableKeeper keeper) {
    Snapshot snapshot;
    try {
      snapshot = snapshot();
    } catch (Refusal unwritable) {
      // Then no commit can be held up either.
      return read(contents -> DamageAudit.besideRecords(salvage.get(), keeper));
    }
    try (snapshot) {
      try {
        return report.inFile(
            () -> DamageAudit.besideRecords(salvageOf(snapshot.pages()).get(), keeper));
      } finally {
        snapshot.requireWhole();
      }
    }
  }

  /**
   * Does the work on the last commit as in a {@link #write}, and forgets its changes. It runs on
   * the caller's thread, which alone sees them. Writes go on meanwhile.
   */
  @Internal
  public void rehearse(Consumer<Transaction> work) {
    try (Snapshot snapshot = snapshot();
        OpenTransaction begun = new OpenTransaction(snapshot.pages(), report)) {
      rehearsal.set(begun);
      work.accept(begun);
      snapshot.requireWhole();
    } finally {
      rehearsal.remove();
    }
  }

  private Snapshot snapshot() {
    return write(transaction -> file.snapshot());
  }

  /**
   * Puts stand-ins in the place of a record's damaged versions, so that the {@link #write} under
   * way can add another, as it must. They repeat the nearest sound version, or else {@code
   * content}.
   */
  @Internal
  public void standIn(String idn, PicaRecord content) {
    int number = numberOf(idn).orElseThrow();
    RecordHistory history = read(contents -> salvage.get().history(number).orElse(content));
    boolean wasDeleted = read(contents -> salvage.get().wasDeleted(number));
    writeContents(contents -> contents.replace(history, wasDeleted));
  }

  public Table table(String name) {
    return new Table() {
      @Override
      public Optional<byte[]> get(String key) {
        return read(contents -> report.inTable(name, () -> contents.value(name, key)));
      }

      @Override
      public List<String> keys(String prefix) {
        return read(contents -> contents.keys(name, prefix));
      }
    };
  }

  /**
   * Makes all of the work's changes durable, or none if it throws; its exception is rethrown.
   *
   * <p>The work runs on the store's own thread, so it must not need a lock that the caller holds.
   * Reads on that thread see its changes, and a write within it becomes part of it.
   */
  public <T extends @Nullable Object> T write(Function<Transaction, T> work) {
    OpenTransaction outer = editOfThisThread();
    if (outer != null) {
      return outer.step(() -> work.apply(outer));
    }
    try {
      return writer.call(() -> transact(work));
    } catch (RejectedExecutionException e) {
      throw closed();
    }
  }

  /**
   * Removes the access of all but owner and group from the files, before a password hash is stored.
   */
  public void hideFromOthers() {
    StoreFolder.hideFromOthers(folder);
  }

  /** The same as {@link #backUp(Path, TableKeeper, Consumer, Progress)}, without the findings. */
  public int backUp(Path target) {
    return backUp(target, TableKeeper.NONE, finding -> {}, Progress.NONE);
  }

  /**
   * Copies the store as of one commit, and returns its count of records. Writes go on meanwhile.
   *
   * @throws DamagedData after the findings, if there are any. The target is then as it was, and
   *     what is sound lies beside it
   */
  @Internal
  public int backUp(
      Path target, TableKeeper keeper, Consumer<Message> findings, Progress progress) {
    try {
      return Backup.write(
          copy -> copyTo(copy, target, progress), folder, target, keeper, findings, progress);
    } catch (IOException e) {
      throw Refusal.ofFile(target, e);
    }
  }

  private int copyTo(Path copy, Path target, Progress progress) {
    record Taken(Snapshot snapshot, int count) {}
    Taken taken = write(transaction -> new Taken(file.snapshot(), count()));
    try (Snapshot snapshot = taken.snapshot();
        Disk.Output output = Disk.real(copy)) {
      snapshot.copyTo(output, progress);
      return taken.count();
    } catch (IOException e) {
      throw Refusal.ofFile(target, e);
    }
  }

  /** A {@link #write} below the level of single versions. */
  @Internal
  public void writeContents(Consumer<StoreContents> work) {
    write(
        transaction -> {
          report.inFile(() -> work.accept(Objects.requireNonNull(editOfThisThread()).contents()));
          return true;
        });
  }

  /** Waits for the writes under way. Closing twice does no harm. */
  @Override
  public void close() {
    if (writer.isCurrent()) {
      throw new IllegalStateException("store closed inside a write");
    }
    try {
      writer.call(this::release);
    } catch (RejectedExecutionException closedBefore) {
      // Nothing is left to release.
    } finally {
      writer.stop();
    }
  }

  private <T extends @Nullable Object> T transact(Function<Transaction, T> work) {
    if (committed == null) {
      throw closed();
    }
    try {
      Pages pages = file.begin();
      try (OpenTransaction begun = new OpenTransaction(pages, report)) {
        openTransaction = begun;
        T result = work.apply(begun);
        begun.finish();
        if (pages.isChanged()) {
          // The work may have interrupted this thread, and that would close a channel.
          Thread.interrupted();
          StoreContents next = report.inFile(() -> StoreContents.toRead(pages));
          file.commit(pages);
          publish(next);
          file.trySettle();
        }
        return result;
      }
    } catch (IOException e) {
      throw new Refusal(Message.of("store.not-saved", Refusal.ofFile(folder, e).reason()), e);
    } finally {
      openTransaction = null;
    }
  }

  private boolean release() {
    if (committed == null) {
      return false;
    }
    publish(null);
    try (folderLock) {
      file.close();
      return true;
    } catch (IOException e) {
      throw Refusal.ofFile(folder, e);
    }
  }

  /** Shows the new commit to readers, and returns when nobody reads the previous one any more. */
  private void publish(@Nullable StoreContents contents) {
    Lock lock = readers.writeLock();
    lock.lock();
    try {
      committed = contents;
      salvage = salvageOf(file.committed());
    } finally {
      lock.unlock();
    }
  }

  private <T> T readRecord(int number, Function<StoreContents, T> reading) {
    return read(
        contents -> report.inRecord(number, contents::idnOf, () -> reading.apply(contents)));
  }

  private <T> T read(Function<StoreContents, T> reading) {
    OpenTransaction own = editOfThisThread();
    Lock lock = readers.readLock();
    lock.lock();
    try {
      StoreContents contents = own == null ? committed : own.contents();
      if (contents == null) {
        throw closed();
      }
      return report.inFile(() -> reading.apply(contents));
    } finally {
      lock.unlock();
    }
  }

  private @Nullable OpenTransaction editOfThisThread() {
    return writer.isCurrent() ? openTransaction : rehearsal.get();
  }

  private Supplier<Salvage> salvageOf(Pages pages) {
    return Suppliers.memoize(() -> new Salvage(pages, report.file()));
  }

  private Refusal closed() {
    return new Refusal("store.closed", folder);
  }

  private static Store start(Path folder, Disk disk, FileWork beforeLock, FileWork underLock) {
    WriterThread writer = new WriterThread();
    try {
      return writer.call(
          () -> {
            try {
              beforeLock.run();
              FolderLock lock = new FolderLock(folder);
              try {
                underLock.run();
                return new Store(folder, writer, lock, disk);
              } catch (IOException | RuntimeException | Error e) {
                lock.close();
                throw e;
              }
            } catch (IOException e) {
              throw Refusal.ofFile(folder, e);
            }
          });
    } catch (RuntimeException | Error e) {
      writer.stop();
      throw e;
    }
  }

  private interface FileWork {
    void run() throws IOException;
  }
}
