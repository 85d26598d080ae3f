package picaterm.store.recovery;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.IntStream;
import picaterm.store.Store;
import picaterm.store.file.DamageReport;
import picaterm.store.file.Disk;
import picaterm.store.tree.RecordHistory;
import picaterm.store.tree.StoreContents;
import picaterm.text.Message;
import picaterm.text.Progress;

/**
 * Writes a new store from what is sound in a data file, and says what became of the rest. A backup
 * fills the holes and nothing else, so every sound later save stays.
 */
public final class StoreRewrite {
  /** Versions or values in one commit, whose pages stay in the heap until then. */
  private static final int BATCH = 2_000;

  /** Has a key for each table value that was left out: its table, a line feed, and its key. */
  private static final String LEFT_OUT = "left-out\0";

  private final Salvage file;
  private final Optional<Salvage> backup;
  private final TableKeeper keeper;
  private final Set<Message> notes = new LinkedHashSet<>();
  private boolean tablesSuffered;

  public StoreRewrite(Salvage file, Optional<Salvage> backup, TableKeeper keeper) {
    this.file = file;
    this.backup = backup;
    this.keeper = keeper;
  }

  /** Returns the new store's count of records. */
  public int into(Path folder, UUID identity, Progress progress) {
    Message job = Message.of("store.rewriting");
    int last = file.lastNumber();
    try (Store store = Store.create(folder, identity, transaction -> {}, Disk::real)) {
      Iterator<Integer> numbers = IntStream.rangeClosed(1, last).iterator();
      inBatches(
          store,
          numbers,
          (contents, number) -> {
            RecordHistory history = completed(file.history(number));
            contents.add(history);
            progress.report(job, number, last);
            return history.count();
          });
      copyTables(store);
      if (tablesSuffered) {
        keeper.makeUpForLosses(store);
      }
      return store.count();
    }
  }

  /** Leaves out the records, unless they are needed to make up for damage to the tables. */
  void tablesInto(Path folder, Progress progress) {
    SalvagedTables tables = file.tables();
    if (tables.hasGaps()
        || tables.storedKeys().stream().map(tables::value).anyMatch(Optional::isEmpty)) {
      into(folder, UUID.randomUUID(), progress);
    } else {
      try (Store store = Store.create(folder)) {
        copyTables(store);
      }
    }
  }

  /** What was done about each loss. */
  List<Message> notes() {
    return List.copyOf(notes);
  }

  /** Whether the backup has versions or table values that an earlier repair had to do without. */
  public boolean hasSomethingToGain() {
    if (backup.isPresent()) {
      IntStream.rangeClosed(1, file.lastNumber()).forEach(each -> completed(file.history(each)));
    }
    return !notes.isEmpty()
        || (backup.isPresent() && !regained(file.tables(), backup.get().tables()).isEmpty());
  }

  /** The keys whose values were left out before, are still missing, and are in the backup. */
  private static List<String> regained(SalvagedTables own, SalvagedTables backup) {
    return own.storedKeys().stream()
        .filter(key -> key.startsWith(LEFT_OUT))
        .map(key -> key.substring(LEFT_OUT.length()).replaceFirst("\n", "\0"))
        .filter(key -> !own.storedKeys().contains(key) && backup.value(key).isPresent())
        .toList();
  }

  private static String leftOut(String storedKey) {
    return LEFT_OUT + storedKey.replaceFirst("\0", "\n");
  }

  private RecordHistory completed(RecordHistory own) {
    List<Integer> missing =
        IntStream.rangeClosed(1, own.count()).filter(version -> !own.has(version)).boxed().toList();
    if (missing.isEmpty()) {
      return own;
    }
    RecordHistory history =
        backup
            .filter(each -> own.number() <= each.lastNumber())
            .map(each -> own.completedFrom(each.history(own.number())))
            // A record that was lost may have been imported again since, under a new number.
            .filter(each -> !own.isLost() || !file.isTaken(each.idn(), own.number()))
            .orElse(own);
    for (int version : missing) {
      if (history.has(version) || !own.sound().containsKey(version)) {
        notes.add(outcome(history, version));
      }
    }
    return history;
  }

  private static Message outcome(RecordHistory history, int version) {
    Message what = DamageReport.version(history.name(), version);
    if (history.has(version)) {
      return version == history.count()
          ? Message.of("store.from-backup", what)
          : Message.of("store.old-version-from-backup", what, history.name(), version);
    }
    if (history.isLost()) {
      return Message.of("store.left-out", DamageReport.record(history.name()));
    }
    return version < history.count()
        ? Message.of("store.old-version-lost", what)
        : Message.of(
            "store.newest-version-lost", what, history.substitute(version).orElseThrow().version());
  }

  private void copyTables(Store store) {
    SalvagedTables own = file.tables();
    Optional<SalvagedTables> earlier = backup.map(Salvage::tables);
    Set<String> keys = new TreeSet<>(own.storedKeys());
    if (own.hasGaps()) {
      tablesSuffered = true;
      notes.add(Message.of("store.keys-lost"));
      earlier.ifPresent(
          each -> each.storedKeys().stream().filter(key -> !own.knows(key)).forEach(keys::add));
    }
    for (String key : earlier.map(each -> regained(own, each)).orElse(List.of())) {
      keys.remove(leftOut(key));
      keys.add(key);
    }
    inBatches(
        store,
        keys.iterator(),
        (contents, stored) -> {
          SalvagedTables.Key key = SalvagedTables.Key.of(stored);
          Optional<byte[]> value = own.value(stored);
          if (value.isEmpty()) {
            tablesSuffered = true;
            value = earlier.flatMap(each -> each.value(stored));
            keeper.lost(key.table(), key.key(), value);
            Message what = keeper.name(key.table(), key.key());
            notes.add(
                value.isPresent()
                    ? Message.of("store.as-in-backup", what)
                    : Message.of("store.left-out", what));
          }
          SalvagedTables.Key written =
              value.isPresent() ? key : SalvagedTables.Key.of(leftOut(stored));
          contents.putValue(written.table(), written.key(), value.orElse(new byte[0]));
          return 1;
        });
  }

  private interface Copying<T> {
    /** Returns how many versions or values it has written. */
    int copy(StoreContents contents, T item);
  }

  private static <T> void inBatches(Store store, Iterator<T> items, Copying<T> copying) {
    while (items.hasNext()) {
      store.writeContents(
          contents -> {
            for (int written = 0; written < BATCH && items.hasNext(); ) {
              written += copying.copy(contents, items.next());
            }
          });
    }
  }
}
