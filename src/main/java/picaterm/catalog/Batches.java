package picaterm.catalog;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import picaterm.catalog.archive.ShelfmarkLookup;
import picaterm.catalog.saving.Revision;
import picaterm.catalog.state.OpenCatalog;
import picaterm.catalog.state.StagedBatch;
import picaterm.catalog.state.Stamps;
import picaterm.record.Diagnostic;
import picaterm.record.PicaRecord;
import picaterm.record.internal.CopyFields;
import picaterm.store.Change;
import picaterm.store.DamagedData;
import picaterm.store.Store;
import picaterm.store.StoredRecord;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;
import picaterm.text.Unicode;
import picaterm.text.internal.Internal;

/**
 * Changes to a whole set: all or nothing, stamped 9999, and each user's can be taken back in turn.
 */
public final class Batches {
  /** Holds, per user and batch, the versions that the batch wrote. */
  static final String TABLE = "batches";

  /** One version of the record with this number in the store. */
  public record Target(int number, int version) {}

  /**
   * What taking a batch back did.
   *
   * @param skipped the IDNs of the records that were changed, deleted or damaged after it, and left
   *     alone
   */
  public record Undone(int restored, List<String> skipped, Optional<Message> remark) {}

  /**
   * What a new text would do to one record.
   *
   * @param warnings only those that the record did not give before
   */
  public record Trial(boolean changes, List<Message> errors, List<Message> warnings) {}

  private final OpenCatalog openCatalog;
  private final Store store;

  Batches(OpenCatalog openCatalog) {
    this.openCatalog = openCatalog;
    store = openCatalog.store();
  }

  /** Nothing is stored. */
  public Trial trial(StoredRecord stored, String oldText, String newText, User user) {
    Revision revision = new Revision(openCatalog, Draft.of(stored), newText, user);
    List<Message> errors = new ArrayList<>();
    List<Message> warnings = new ArrayList<>();
    revision.faults().forEach(fault -> (fault.isError() ? errors : warnings).add(fault.message()));
    if (!warnings.isEmpty()) {
      new Revision(openCatalog, Draft.of(stored), oldText, user)
          .faults()
          .forEach(old -> warnings.remove(old.message()));
    }
    warnings.addAll(revision.remarks());
    return new Trial(revision.changesAnything(), errors, warnings);
  }

  /**
   * Saves a new text for each record. Refuses all if one of them has an error, or is changed by
   * someone else between the preview and the moment from which the batch counts.
   */
  public Optional<Message> apply(
      List<Target> targets, Function<StoredRecord, String> newText, User user, Progress progress) {
    try (StagedBatch batch = new StagedBatch(openCatalog, user, Right.BATCH, progress)) {
      Stamps stamps = machineStamps(user);
      List<String> shelved = new ArrayList<>();
      List<Target> ordered = inWorkingOrder(targets);
      batch.checkOthersSaves(other -> requireNoneOf(shelved, other, user));
      batch.stage(
          ordered.size(),
          (transaction, i) -> {
            StoredRecord base = unchanged(ordered.get(i));
            Revision revision =
                new Revision(openCatalog, Draft.of(base), newText.apply(base), user, shelved);
            revision.shelfmark().ifPresent(shelved::add);
            Optional<Diagnostic> error =
                revision.faults().stream().filter(Diagnostic::isError).findFirst();
            if (error.isPresent()) {
              throw new Refusal(
                  "catalog.batch-fault", OpenCatalog.idn(base.record()), error.get().message());
            }
            revision.store(stamps, Change.Kind.BATCH, transaction);
          });
      byte[] written = encode(batch.written());
      return batch.commit(
          transaction -> {
            if (written.length > 0) {
              transaction.put(TABLE, prefix(user) + (lastBatch(user) + 1), written);
            }
          });
    }
  }

  private StoredRecord unchanged(Target target) {
    StoredRecord base =
        new StoredRecord(
            target.number(),
            target.version(),
            store.version(target.number(), target.version()).orElseThrow());
    openCatalog.requireUnchanged(base);
    return base;
  }

  /** Someone who saves meanwhile cannot know which shelfmarks the batch has given out. */
  private void requireNoneOf(List<String> shelved, StoredRecord other, User user) {
    if (!shelved.isEmpty()
        && CopyFields.shelfmarks(other.record().seenBy(user.iln()))
            .map(mark -> Unicode.nfd(mark.strip()))
            .anyMatch(shelved::contains)) {
      throw new Conflict(openCatalog.changedMeanwhile(other));
    }
  }

  /** Takes the user's last batch back. A record that was changed after it is left alone. */
  public Undone undo(User user, Progress progress) {
    History history = new History(openCatalog);
    List<String> skipped = new ArrayList<>();
    try (StagedBatch batch = new StagedBatch(openCatalog, user, Right.BATCH, progress)) {
      String key = prefix(user) + lastBatch(user);
      List<Target> written =
          decode(store.table(TABLE).get(key).orElseThrow(() -> new Refusal("catalog.no-batch")));
      Stamps stamps = machineStamps(user);
      batch.leaveOvertaken(number -> skipped.add(history.idnOf(number)));
      batch.stage(
          written.size(),
          (transaction, i) -> {
            Target target = written.get(i);
            if (isAsLeft(store, target)) {
              history.restore(
                  target.number(), target.version() - 1, stamps, Change.Kind.BATCH, transaction);
            } else {
              skipped.add(history.idnOf(target.number()));
            }
          });
      Optional<Message> remark = batch.commit(transaction -> transaction.remove(TABLE, key));
      return new Undone(written.size() - skipped.size(), skipped, remark);
    }
  }

  /**
   * Whether the record still has the content that the batch gave it. Versions are not compared,
   * since undoing a later batch adds a version with the same content.
   */
  @Internal
  public static boolean isAsLeft(Store store, Target target) {
    try {
      Optional<PicaRecord> now = store.get(target.number()).map(StoredRecord::record);
      return now.isPresent()
          && store.version(target.number(), target.version() - 1).isPresent()
          && now.map(Stamps::withoutChanges)
              .equals(store.version(target.number(), target.version()).map(Stamps::withoutChanges));
    } catch (DamagedData damage) {
      return false;
    }
  }

  /**
   * A Nachlass comes before its parts, so that when all get new shelfmarks none looks for its
   * Nachlass among half-changed ones. The rest keep their order.
   */
  private List<Target> inWorkingOrder(List<Target> targets) {
    Map<Target, Integer> estates = new HashMap<>();
    for (Target target : targets) {
      store
          .version(target.number(), target.version())
          .filter(ShelfmarkLookup::isEstate)
          .ifPresent(
              estate -> estates.put(target, CopyFields.firstShelfmark(estate).orElse("").length()));
    }
    return targets.stream()
        .sorted(Comparator.comparing(target -> estates.getOrDefault(target, Integer.MAX_VALUE)))
        .toList();
  }

  private Stamps machineStamps(User user) {
    return openCatalog.stamps(user).byMachine();
  }

  /**
   * The number of the user's last batch, or 0 if there is none. After a repair the numbers may have
   * gaps.
   */
  private int lastBatch(User user) {
    return store.table(TABLE).keys(prefix(user)).stream()
        .mapToInt(key -> Integer.parseInt(key.substring(prefix(user).length())))
        .max()
        .orElse(0);
  }

  private static String prefix(User user) {
    return user.name() + "\n" + user.iln() + "\n";
  }

  @Internal
  public static byte[] encode(List<Target> targets) {
    return targets.stream()
        .map(each -> each.number() + " " + each.version())
        .collect(Collectors.joining("\n"))
        .getBytes(US_ASCII);
  }

  @Internal
  public static List<Target> decode(byte[] bytes) {
    return new String(bytes, US_ASCII)
        .lines()
        .map(line -> line.split(" ", 2))
        .map(parts -> new Target(Integer.parseInt(parts[0]), Integer.parseInt(parts[1])))
        .toList();
  }
}
