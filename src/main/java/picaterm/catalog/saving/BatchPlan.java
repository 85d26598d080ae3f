package picaterm.catalog.saving;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import picaterm.catalog.Batches;
import picaterm.catalog.Conflict;
import picaterm.catalog.Draft;
import picaterm.catalog.User;
import picaterm.catalog.archive.ShelfmarkLookup;
import picaterm.catalog.redirect.Stubs;
import picaterm.catalog.state.NumberIssuer;
import picaterm.catalog.state.OpenCatalog;
import picaterm.catalog.state.StagedBatch;
import picaterm.catalog.state.Stamps;
import picaterm.pica3.Links;
import picaterm.record.Diagnostic;
import picaterm.record.PicaRecord;
import picaterm.record.internal.CopyFields;
import picaterm.store.Change;
import picaterm.store.Store;
import picaterm.store.StoredRecord;
import picaterm.store.Transaction;
import picaterm.text.Refusal;

/**
 * The records that a batch is to change, with what their trials have made of them.
 *
 * <p>A record is stored as its trial left it, unless another record that the trial consulted has
 * changed since, in this batch or by someone else. Then its text is made and checked again, as it
 * is for shelfmarks, and for all records beyond the plan's share of the heap.
 */
public final class BatchPlan {
  private static final int SHARES_OF_HEAP = 16;

  private record Step(Batches.Target target, int rank, Optional<CheckedContent> content) {}

  private final OpenCatalog catalog;
  private final Store store;
  private final User user;
  private final List<Step> steps = new ArrayList<>();
  private final Set<String> consulted = new HashSet<>();
  private final List<String> shelved = new ArrayList<>();

  /** The numbers of the records that may no longer be what a trial saw. */
  private final BitSet changed = new BitSet();

  /** The store's sequence up to which {@link #changed} has the saves of others. */
  private long seen;

  private long room;

  /** To be made before the first trial. */
  public BatchPlan(OpenCatalog catalog, User user) {
    this(catalog, user, Runtime.getRuntime().maxMemory() / SHARES_OF_HEAP);
  }

  BatchPlan(OpenCatalog catalog, User user, long room) {
    this.catalog = catalog;
    this.user = user;
    this.room = room;
    store = catalog.store();
    seen = store.sequence();
  }

  /** May be called from any thread. */
  public RecordTrial trial(StoredRecord stored) {
    return new RecordTrial(catalog, stored, user);
  }

  public void add(RecordTrial trial) {
    StoredRecord stored = trial.stored();
    Optional<CheckedContent> content = room > 0 ? trial.content() : Optional.empty();
    if (content.isPresent()) {
      room -= content.get().size();
      consulted.addAll(content.get().consulted());
    }
    Batches.Target target = new Batches.Target(stored.number(), stored.version());
    steps.add(new Step(target, rank(stored.record()), content));
  }

  /** Adds a record that has had no trial. */
  public void add(Batches.Target target) {
    PicaRecord record = store.version(target.number(), target.version()).orElse(PicaRecord.EMPTY);
    steps.add(new Step(target, rank(record), Optional.empty()));
  }

  public int size() {
    return steps.size();
  }

  public User user() {
    return user;
  }

  /**
   * A Nachlass comes before its parts, so that when all get new shelfmarks none looks for its
   * Nachlass among half-changed ones. The rest keep their order.
   */
  private static int rank(PicaRecord record) {
    return ShelfmarkLookup.isEstate(record)
        ? CopyFields.firstShelfmark(record).orElse("").length()
        : Integer.MAX_VALUE;
  }

  /** Refuses if a record has an error, or is no longer the version that was added. */
  public void stage(StagedBatch batch, Function<StoredRecord, String> newText, Stamps stamps) {
    steps.sort(Comparator.comparingInt(Step::rank));
    followOthers();
    batch.checkOthersSaves(this::requireNoneShelved);
    batch.stage(
        steps.size(),
        (transaction, i) -> {
          followOthers();
          Step step = steps.get(i);
          StoredRecord base = unchanged(step.target(), batch);
          String idn = OpenCatalog.idn(base.record());
          StoredRecord next =
              step.content().isPresent() && stillHolds(step.content().get())
                  ? put(base, step.content().get(), stamps, transaction)
                  : checkAndPut(base, newText.apply(base), stamps, transaction);
          if (consulted.contains(idn) && !isSameTarget(base.record(), next.record())) {
            changed.set(base.number());
          }
        });
  }

  private void followOthers() {
    long now = store.sequence();
    if (now != seen) {
      for (int number : store.changedSince(seen)) {
        changed.set(number);
      }
      seen = now;
    }
  }

  private StoredRecord unchanged(Batches.Target target, StagedBatch batch) {
    Optional<StoredRecord> now = batch.read(target.number());
    if (now.isPresent() && now.get().version() == target.version()) {
      return now.get();
    }
    PicaRecord tried = store.version(target.number(), target.version()).orElseThrow();
    StoredRecord base = new StoredRecord(target.number(), target.version(), tried);
    throw new Conflict(catalog.changedMeanwhile(catalog.present(base)));
  }

  private boolean stillHolds(CheckedContent content) {
    return changed.isEmpty()
        || content.consulted().stream()
            .noneMatch(idn -> changed.get(store.numberOf(idn).orElse(0)));
  }

  private StoredRecord put(
      StoredRecord base, CheckedContent content, Stamps stamps, Transaction transaction) {
    NumberIssuer numbers = new NumberIssuer(store, transaction, stamps.now().toInstant());
    PicaRecord record = content.revised(base.record(), user, stamps, numbers::nextEpn);
    return transaction.put(OpenCatalog.idn(record), record, stamps.change(Change.Kind.BATCH));
  }

  private StoredRecord checkAndPut(
      StoredRecord base, String text, Stamps stamps, Transaction transaction) {
    Revision revision = new Revision(catalog, Draft.of(base), text, user, shelved);
    revision.shelfmark().ifPresent(shelved::add);
    for (Diagnostic fault : revision.faults()) {
      if (fault.isError()) {
        throw new Refusal("catalog.batch-fault", OpenCatalog.idn(base.record()), fault.message());
      }
    }
    return revision.store(stamps, Change.Kind.BATCH, transaction);
  }

  /** Whether the change leaves alone all that counts for the records that link to this one. */
  private boolean isSameTarget(PicaRecord before, PicaRecord after) {
    Links links = new Links(catalog.directories());
    return before.type().equals(after.type())
        && Links.linkingFields(before).equals(Links.linkingFields(after))
        && Stubs.barsLinks(before).equals(Stubs.barsLinks(after))
        && links.expansion(before, catalog).equals(links.expansion(after, catalog));
  }

  /** Someone who saves meanwhile cannot know which shelfmarks the batch has given out. */
  private void requireNoneShelved(StoredRecord other) {
    if (!shelved.isEmpty()
        && CopyFields.shelfmarks(other.record().seenBy(user.iln()))
            .map(CopyFields::comparable)
            .anyMatch(shelved::contains)) {
      throw new Conflict(catalog.changedMeanwhile(other));
    }
  }
}
