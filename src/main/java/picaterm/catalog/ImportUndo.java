package picaterm.catalog;

import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import picaterm.catalog.saving.Deletion;
import picaterm.catalog.state.LongJob;
import picaterm.catalog.state.OpenCatalog;
import picaterm.catalog.state.StagedBatch;
import picaterm.catalog.state.Stamps;
import picaterm.catalog.transfer.ImportLog;
import picaterm.catalog.transfer.ImportedVersions;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.store.Change;
import picaterm.store.PackedRecord;
import picaterm.store.Store;
import picaterm.store.StoredRecord;
import picaterm.store.Transaction;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;

/**
 * Takes the last import back: its new records are deleted, and those that it replaced get their
 * earlier content as a new version. A record that was edited since stays, and so does a new one
 * that a staying record has been linked to since.
 *
 * <p>The work is stored in batches, between which others can save. The import stays the last one
 * until all are stored, so an interrupted run can be repeated.
 */
public final class ImportUndo {
  /**
   * What becomes of the import's records.
   *
   * @param origin when it was made, and by whom
   * @param damaged how many of those that are left cannot be read
   */
  public record Count(Message origin, int deleted, int restored, int left, int damaged) {}

  /** How one record is undone: it gets this content again, or is deleted if there is none. */
  private record Step(int number, String idn, Optional<PackedRecord> content) {}

  private static final int BATCH_BYTES = 2_000_000;
  private static final int BYTES_PER_STEP = 400;
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("dd-MM-yy HH:mm", Locale.ROOT);

  private final OpenCatalog openCatalog;
  private final Store store;
  private final User user;
  private final Consumer<Message> tellLeft;
  private final ImportedVersions imported;
  private final BitSet toDelete = new BitSet();
  private final BitSet toRestore = new BitSet();

  /** Messages that wait until the catalogue's lock is released, since the listener may be slow. */
  private final List<Message> untold = new ArrayList<>();

  /** The store's sequence up to which changes have been taken into account. */
  private long seen;

  private int deleted;
  private int restored;
  private int left;
  private int damaged;

  ImportUndo(OpenCatalog openCatalog, User user, Consumer<Message> tellLeft) {
    openCatalog.require(user, Right.IMPORT);
    this.openCatalog = openCatalog;
    this.user = user;
    this.tellLeft = tellLeft;
    store = openCatalog.store();
    seen = store.sequence();
    imported = new ImportedVersions(store);
    if (user.role().compareTo(Role.ADMIN) < 0 && !imported.change().user().equals(user.name())) {
      throw new Refusal("catalog.import-of-another", imported.change().user());
    }
  }

  /** What {@link #perform} would do. Nothing is stored. */
  public Count trial(Progress progress) {
    plan(progress);
    return count(toDelete.cardinality(), toRestore.cardinality());
  }

  /** Its changes are searchable after {@link Catalog#updateIndex}. */
  public Count perform(Progress progress) {
    // A batch change that counts before it is in the journal would escape followChanges.
    StagedBatch noOtherBatch = new StagedBatch(openCatalog, user, Right.IMPORT, progress);
    try (noOtherBatch) {
      return takeBack(progress);
    }
  }

  private Count takeBack(Progress progress) {
    plan(progress);
    LongJob longJob = new LongJob(openCatalog, user.name());
    Message job = Message.of("catalog.undoing");
    int all = toDelete.cardinality() + toRestore.cardinality();
    // Others may have saved much during the planning, and that is looked at without the lock.
    long planned = store.sequence();
    followChanges();
    seen = planned;
    boolean finished = false;
    while (!finished) {
      List<Step> steps =
          nextBatch(openCatalog.hasCompany() ? LongJob.RECORDS_PER_STEP : Integer.MAX_VALUE);
      finished = steps.isEmpty();
      longJob.run(
          () -> {
            openCatalog.require(user, Right.IMPORT);
            followChanges();
            openCatalog.write(transaction -> write(steps, transaction));
            seen = store.sequence();
          });
      tell();
      progress.report(job, deleted + restored, all);
    }
    return count(deleted, restored);
  }

  private Count count(int deletions, int restorations) {
    Change change = imported.change();
    String time = TIME.format(change.time().atZone(openCatalog.clock().getZone()));
    return new Count(
        Message.of("catalog.import-origin", time, change.user()),
        deletions,
        restorations,
        left,
        damaged);
  }

  private void plan(Progress progress) {
    Message job = Message.of("catalog.checking");
    int all = imported.count();
    int done = 0;
    for (int number = imported.next(0); number > 0; number = imported.next(number)) {
      judge(number);
      tell();
      progress.report(job, ++done, all);
    }
    // One pass over what stays is quicker than a search for the links to each of a million records.
    int last = toDelete.isEmpty() ? 0 : store.lastNumber();
    for (int number = 1; number <= last; number++) {
      keepTargets(number);
      tell();
      progress.report(job, number, last);
    }
  }

  private void judge(int number) {
    toDelete.clear(number);
    toRestore.clear(number);
    try {
      Optional<StoredRecord> now = store.get(number);
      Optional<PicaRecord> before = imported.before(number);
      if (now.map(StoredRecord::record).equals(before)) {
        return;
      }
      if (now.isEmpty()) {
        leave(Message.of("catalog.undo-deleted-since", OpenCatalog.idn(before.orElseThrow())));
      } else if (!imported.isAsLeft(number, now.get().version(), now.get().record())) {
        leave(Message.of("catalog.undo-edited-since", OpenCatalog.idn(now.get().record())));
      } else {
        (before.isEmpty() ? toDelete : toRestore).set(number);
      }
    } catch (Refusal damage) {
      damaged++;
      leave(damage.reason());
    }
  }

  /** Keeps the new records that this one links to if it stays, and then those that they link to. */
  private void keepTargets(int start) {
    if (toDelete.get(start) || toRestore.get(start)) {
      return;
    }
    Deque<Integer> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      try {
        store.get(open.remove()).ifPresent(staying -> keepTargets(staying, open));
      } catch (Refusal damage) {
        // The links of a damaged record cannot be known.
      }
    }
  }

  private void keepTargets(StoredRecord staying, Deque<Integer> open) {
    for (Field field : staying.record().fields()) {
      for (String target : Links.targets(field)) {
        int number = store.numberOf(target).orElse(0);
        if (toDelete.get(number) && !imported.isEarlierLink(staying.number(), target)) {
          toDelete.clear(number);
          open.add(number);
          leave(Message.of("catalog.undo-linked-since", target, OpenCatalog.idn(staying.record())));
        }
      }
    }
  }

  private void followChanges() {
    int[] changed = store.changedSince(seen);
    for (int number : changed) {
      if (toDelete.get(number) || toRestore.get(number)) {
        judge(number);
      }
    }
    for (int number : changed) {
      keepTargets(number);
    }
  }

  /** Replaced records come first, so that none of them is left with a link to a deleted one. */
  private List<Step> nextBatch(int most) {
    BitSet numbers = toRestore.isEmpty() ? toDelete : toRestore;
    List<Step> steps = new ArrayList<>();
    long bytes = 0;
    for (int number = numbers.nextSetBit(0);
        number > 0 && bytes < BATCH_BYTES && steps.size() < most;
        number = numbers.nextSetBit(number + 1)) {
      Optional<PicaRecord> before = imported.before(number);
      Optional<PackedRecord> content = before.map(PackedRecord::new);
      steps.add(new Step(number, before.map(OpenCatalog::idn).orElse(""), content));
      bytes += BYTES_PER_STEP + content.map(PackedRecord::size).orElse(0);
    }
    return steps;
  }

  /** The batch after the last is empty, and takes the import out of the log. */
  private void write(List<Step> steps, Transaction transaction) {
    Stamps stamps = openCatalog.stamps(user).byMachine();
    for (Step step : steps) {
      if (toRestore.get(step.number())) {
        transaction.put(
            step.idn(), step.content().orElseThrow(), stamps.change(Change.Kind.RESTORED));
        toRestore.clear(step.number());
        restored++;
      } else if (toDelete.get(step.number())) {
        Deletion.delete(step.number(), stamps, transaction);
        toDelete.clear(step.number());
        deleted++;
      }
    }
    if (steps.isEmpty()) {
      imported.keys().forEach(key -> transaction.remove(ImportLog.TABLE, key));
    }
  }

  private void leave(Message reason) {
    left++;
    untold.add(reason);
  }

  private void tell() {
    untold.forEach(tellLeft);
    untold.clear();
  }
}
