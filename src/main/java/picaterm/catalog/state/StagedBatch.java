package picaterm.catalog.state;

import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import picaterm.catalog.Batches;
import picaterm.catalog.Conflict;
import picaterm.catalog.Right;
import picaterm.catalog.User;
import picaterm.record.PicaRecord;
import picaterm.store.Change;
import picaterm.store.PackedRecord;
import picaterm.store.Store;
import picaterm.store.StoredRecord;
import picaterm.store.Transaction;
import picaterm.store.tree.StagedVersions;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;

/**
 * Changes any number of existing records, all or none, while others go on saving. The versions are
 * {@linkplain StagedVersions staged} in short steps, each of which first looks at what others have
 * saved since the one before. Closing drops a batch that was not committed.
 */
public final class StagedBatch implements AutoCloseable {
  private static final Duration STEP = Duration.ofMillis(50);

  private final OpenCatalog catalog;
  private final Store store;
  private final User user;
  private final Right right;
  private final Progress progress;
  private final LongJob job;
  private final BatchFootprint footprint;
  private final List<Batches.Target> written = new ArrayList<>();
  private final BitSet staged = new BitSet();
  private IntConsumer overtaken = this::refuse;
  private Consumer<StoredRecord> othersSave = stored -> {};
  private @Nullable Change lastChange;
  private @Nullable StoredRecord lastRead;
  private boolean committed;

  /** The store's sequence up to which the saves of others have been looked at. */
  private long seen;

  /** Waits until no other batch runs. */
  public StagedBatch(OpenCatalog catalog, User user, Right right, Progress progress) {
    catalog.require(user, right);
    this.catalog = catalog;
    this.user = user;
    this.right = right;
    this.progress = progress;
    store = catalog.store();
    job = new LongJob(catalog, user.name());
    footprint = new BatchFootprint(catalog, user);
    catalog.batchTurn().take(user, progress);
    try {
      if (!finishEarlier(job, progress)) {
        // A repair may have left the state out, and staged versions in.
        clear(job, 0, Progress.NONE);
      }
      seen = store.sequence();
      // Rules search while the batch is staged, and must find all that was stored before it.
      catalog.updateIndex(Progress.NONE);
      catalog.batchTurn().unindexed(null);
    } catch (RuntimeException | Error e) {
      catalog.batchTurn().release();
      throw e;
    }
  }

  /**
   * Completes a batch that was cut off after its commit, and drops one that was cut off before.
   * Returns whether there was one.
   */
  static boolean finishEarlier(LongJob job, Progress progress) {
    boolean unfinished =
        StagedVersions.isUnfinished(job.catalog().store().table(StagedVersions.TABLE));
    if (unfinished) {
      clear(job, 0, progress);
    }
    return unfinished;
  }

  /**
   * Lets a record go that someone saves after it was staged, and tells its number. Without this,
   * such a save refuses the batch.
   */
  public void leaveOvertaken(IntConsumer left) {
    overtaken =
        number -> {
          staged.clear(number);
          left.accept(number);
        };
  }

  /** The check sees each record that others save meanwhile, and may refuse the batch. */
  public void checkOthersSaves(Consumer<StoredRecord> check) {
    othersSave = check;
  }

  /**
   * Does the work for 0 to {@code count - 1}. It reads the records as staged so far, and may put
   * one version of each. What it puts into side tables, such as a counter, stays in any case.
   */
  public void stage(int count, ObjIntConsumer<Transaction> work) {
    for (int done = 0; done < count; ) {
      int from = done;
      done = job.step(() -> stageSome(from, count, work));
      progress.report(Message.of("catalog.changing"), done, count);
    }
  }

  /** Reads a record for the work that is under way, so that putting it need not read it again. */
  public Optional<StoredRecord> read(int number) {
    Optional<StoredRecord> stored = store.get(number);
    lastRead = stored.orElse(null);
    return stored;
  }

  private int stageSome(int from, int count, ObjIntConsumer<Transaction> work) {
    return store.write(
        transaction -> {
          followOthers();
          Transaction staging = new Staging(transaction);
          long start = System.nanoTime();
          int next = from;
          do {
            work.accept(staging, next++);
            lastRead = null;
          } while (next < count && System.nanoTime() - start < STEP.toNanos());
          return next;
        });
  }

  /** The staged versions, in the order in which they were put. */
  public List<Batches.Target> written() {
    return written.stream().filter(target -> staged.get(target.number())).toList();
  }

  /**
   * Makes the batch count, together with what {@code log} puts into side tables. Returns a remark
   * if the store or the index could not follow.
   */
  public Optional<Message> commit(Consumer<Transaction> log) {
    catalog.runInTurn(
        user.name(),
        () -> {
          catalog.write(
              transaction -> {
                followOthers();
                log.accept(transaction);
                store.writeContents(contents -> contents.staged().commit());
              });
          committed = true;
          catalog.batchTurn().unindexed(footprint.unindexed());
        });
    List<Batches.Target> all = written();
    Change change = lastChange;
    if (change != null && !all.isEmpty()) {
      List<String> idns = Lists.transform(all, each -> store.idnOf(each.number()).orElse("?"));
      catalog.observers().forEach(observer -> observer.changed(change, idns));
    }
    try {
      clear(job, written.size(), Turns.unstoppable(progress));
    } catch (Refusal refusal) {
      return Optional.of(Message.of("catalog.batch-unfinished", refusal.reason()));
    }
    Optional<Message> remark = catalog.indexChange();
    catalog.batchTurn().unindexed(null);
    return remark;
  }

  @Override
  public void close() {
    try {
      if (!committed) {
        finishEarlier(job, Progress.NONE);
      }
    } catch (Refusal refusal) {
      // What is left does not count, and goes before the next batch or at the next start.
    } finally {
      catalog.batchTurn().release();
    }
  }

  private static void clear(LongJob job, int count, Progress progress) {
    AtomicInteger after = new AtomicInteger();
    int done = 0;
    do {
      job.run(
          () ->
              job.catalog()
                  .store()
                  .writeContents(
                      contents ->
                          after.set(
                              contents.staged().clear(after.get(), LongJob.RECORDS_PER_STEP))));
      done = Math.min(count, done + LongJob.RECORDS_PER_STEP);
      progress.report(Message.of("catalog.finishing-batch"), done, count);
    } while (after.get() > 0);
  }

  /** Begins each of the batch's transactions, under the catalogue's lock. */
  private void followOthers() {
    catalog.require(user, right);
    store.writeContents(contents -> contents.staged().gather());
    for (int number : store.changedSince(seen)) {
      if (staged.get(number)) {
        overtaken.accept(number);
      }
      Optional<StoredRecord> now = catalog.get(number, damage -> {});
      footprint.requireCompatible(number, now);
      now.ifPresent(othersSave);
    }
    seen = store.sequence();
  }

  private void refuse(int number) {
    throw new Conflict(
        store
            .get(number)
            .map(catalog::changedMeanwhile)
            .orElseGet(
                () -> Message.of("catalog.deleted-meanwhile", store.idnOf(number).orElse("?"))));
  }

  /** Stages the versions that are put, and passes the rest on. */
  private final class Staging implements Transaction {
    private final Transaction transaction;

    Staging(Transaction transaction) {
      this.transaction = transaction;
    }

    @Override
    public StoredRecord put(String idn, PicaRecord record, Change change) {
      new SizeRule(store, catalog.directories()).require(idn, record);
      StoredRecord read = lastRead;
      StoredRecord before =
          read != null && OpenCatalog.idn(read.record()).equals(idn)
              ? read
              : store.get(idn).orElseThrow();
      if (staged.get(before.number())) {
        throw new IllegalStateException("a batch has two versions of " + idn);
      }
      footprint.add(before.record(), record);
      store.writeContents(contents -> contents.staged().add(idn, new PackedRecord(record), change));
      staged.set(before.number());
      written.add(new Batches.Target(before.number(), before.version() + 1));
      lastChange = change;
      return new StoredRecord(before.number(), before.version() + 1, record);
    }

    @Override
    public void put(String table, String key, byte[] value) {
      transaction.put(table, key, value);
    }

    @Override
    public void delete(int number, Change change) {
      throw new IllegalStateException("a batch deletes no record");
    }

    @Override
    public void remove(String table, String key) {
      transaction.remove(table, key);
    }
  }
}
