package picaterm.catalog;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import picaterm.catalog.saving.BatchPlan;
import picaterm.catalog.saving.RecordTrial;
import picaterm.catalog.state.OpenCatalog;
import picaterm.catalog.state.StagedBatch;
import picaterm.catalog.state.Stamps;
import picaterm.record.PicaRecord;
import picaterm.store.DamagedData;
import picaterm.store.Store;
import picaterm.store.StoredRecord;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;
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
    return new RecordTrial(openCatalog, stored, user).run(oldText, newText);
  }

  /** An empty plan, in which a preview gathers its trials. */
  @Internal
  public BatchPlan plan(User user) {
    return new BatchPlan(openCatalog, user);
  }

  /**
   * Saves a new text for each record. Refuses all if one of them has an error, or is changed by
   * someone else between the preview and the moment from which the batch counts.
   */
  public Optional<Message> apply(
      List<Target> targets, Function<StoredRecord, String> newText, User user, Progress progress) {
    BatchPlan plan = plan(user);
    targets.forEach(plan::add);
    return apply(plan, newText, progress);
  }

  /** The same for records that have had their trial, most of which need no second. */
  @Internal
  public Optional<Message> apply(
      BatchPlan plan, Function<StoredRecord, String> newText, Progress progress) {
    User user = plan.user();
    try (StagedBatch batch = new StagedBatch(openCatalog, user, Right.BATCH, progress)) {
      plan.stage(batch, newText, machineStamps(user));
      byte[] written = encode(batch.written());
      return batch.commit(
          transaction -> {
            if (written.length > 0) {
              transaction.put(TABLE, prefix(user) + (lastBatch(user) + 1), written);
            }
          });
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
            Optional<Restorable> found = restorable(store, target, batch::read);
            if (found.isPresent()) {
              history.takeBack(
                  found.get().earlier(),
                  found.get().now(),
                  target.version() - 1,
                  stamps,
                  transaction);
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
    return restorable(store, target, store::get).isPresent();
  }

  /** A record as a batch has left it, and as it was before. */
  private record Restorable(PicaRecord now, PicaRecord earlier) {}

  private static Optional<Restorable> restorable(
      Store store, Target target, IntFunction<Optional<StoredRecord>> reader) {
    try {
      return reader
          .apply(target.number())
          .filter(
              now ->
                  now.version() == target.version()
                      || store
                          .version(target.number(), target.version())
                          .map(Stamps::withoutChanges)
                          .equals(Optional.of(Stamps.withoutChanges(now.record()))))
          .flatMap(
              now ->
                  store
                      .version(target.number(), target.version() - 1)
                      .map(earlier -> new Restorable(now.record(), earlier)));
    } catch (DamagedData damage) {
      return Optional.empty();
    }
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
