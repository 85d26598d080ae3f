package picaterm.store.recovery;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.eclipse.collections.impl.map.mutable.primitive.IntLongHashMap;
import org.mapdb.DBException;
import org.mapdb.Serializer;
import picaterm.store.codec.JournalEntry;
import picaterm.store.codec.Totals;
import picaterm.store.codec.VersionEntry;
import picaterm.store.file.DamageReport;
import picaterm.store.file.FileHeader;
import picaterm.store.file.MappedFile;
import picaterm.store.file.Pages;
import picaterm.store.tree.ChecksummedStore;
import picaterm.store.tree.PackedSearch;
import picaterm.store.tree.PageVolume;
import picaterm.store.tree.RecordHistory;
import picaterm.store.tree.SpaceCheck;
import picaterm.store.tree.TreeWalk;
import picaterm.store.tree.Trees;

/**
 * Reads whatever is sound in a data file, however much else is not. It changes nothing.
 *
 * <p>A record's versions are reached from the newest one backwards. Where that way is cut, they are
 * found by reading the whole file once, since each names its record and its version.
 */
public final class Salvage {
  /** So many unused record ids in a row are the end, and not a sector that has been wiped. */
  private static final int UNUSED_IDS = 20_000;

  private final Pages pages;
  private final ChecksummedStore store;
  private final Optional<Totals> totals;
  private final IntLongHashMap newest = new IntLongHashMap();
  private final boolean newestIsSound;

  /** Each entry of the file as its record number, 32 bits up, and its record id; ascending. */
  private final Supplier<long[]> entries = Suppliers.memoize(this::findEntries);

  private final Supplier<IntIntHashMap> journalled = Suppliers.memoize(this::countVersions);
  private final Supplier<Map<Integer, String>> lostIdns = Suppliers.memoize(this::findLostIdns);

  public Salvage(Pages pages, Path file) {
    this.pages = pages;
    store =
        new PackedSearch(
            DamageReport.ifSound(() -> PageVolume.storeOn(pages))
                .orElseThrow(() -> FileHeader.unusable(file)));
    totals = DamageReport.ifSound(() -> Totals.read(store.unsealed(Trees.TOTALS)));
    newestIsSound = walk(Trees.NEWEST, newest::put);
  }

  /** Of a file that nobody writes to. One that is cut short gives what it still has. */
  public static Salvage of(Path file) throws IOException {
    long length = Math.min(FileHeader.read(file).length(), Files.size(file));
    if (length <= Pages.SIZE) {
      throw FileHeader.unusable(file);
    }
    return new Salvage(new Pages(MappedFile.EMPTY.extendedTo(length, file)), file);
  }

  int lastNumber() {
    return totals.map(Totals::lastNumber).orElseGet(this::highestNumberSeen);
  }

  public RecordHistory history(int number) {
    NavigableMap<Integer, VersionEntry> sound = new TreeMap<>();
    Optional<VersionEntry> at = newest(number);
    int count = at.map(VersionEntry::version).orElse(0);
    while (at.isPresent() && sound.putIfAbsent(at.get().version(), at.get()) == null) {
      at = entry(at.get().head().previous(), number);
    }
    if (count == 0 || sound.size() < count) {
      int most = count > 0 ? count : Integer.MAX_VALUE;
      for (VersionEntry entry : unreached(number)) {
        if (entry.version() <= most) {
          sound.merge(
              entry.version(),
              entry,
              (one, other) -> one.head().version().change().isStandIn() ? other : one);
        }
      }
    }
    if (count == 0) {
      int highest = sound.isEmpty() ? 0 : sound.lastKey();
      count =
          Math.max(journalled.get().get(number), highest + (newest.containsKey(number) ? 1 : 0));
    }
    String idn =
        sound.isEmpty()
            ? lostIdns.get().getOrDefault(number, "")
            : sound.lastEntry().getValue().head().idn();
    return new RecordHistory(number, idn, sound, Math.max(1, count));
  }

  /** Whether a record whose newest entry is damaged must have been deleted by it. */
  public boolean wasDeleted(int number) {
    int live = 0;
    int unknown = 0;
    for (int each = 1; each <= lastNumber(); each++) {
      Optional<VersionEntry> entry = newest(each);
      live += entry.isPresent() && !entry.get().isDeletion() ? 1 : 0;
      unknown += entry.isEmpty() && each <= number ? 1 : 0;
    }
    // Of several damaged ones, the totals only tell how many were live. The first count as those.
    return live + unknown > totals.map(Totals::count).orElse(Integer.MAX_VALUE);
  }

  /** Whether this IDN is that of another record. */
  boolean isTaken(String idn, int number) {
    List<Integer> holders = new ArrayList<>();
    walk(
        Trees.NUMBERS,
        (key, holder) -> {
          if (holder != number && key.equals(idn)) {
            holders.add(holder);
          }
        });
    return !holders.isEmpty();
  }

  SalvagedTables tables() {
    return new SalvagedTables(store);
  }

  /** Whether all is sound that can be made anew from the entries: totals, trees and free space. */
  boolean hasSoundStructure() {
    List<Long> commits = new ArrayList<>();
    return totals.isPresent()
        && newestIsSound
        && walk(Trees.NUMBERS, (idn, number) -> {})
        && walk(Trees.JOURNAL, (sequence, id) -> commits.add(id))
        && commits.stream().allMatch(id -> commit(id).isPresent())
        && SpaceCheck.passes(pages);
  }

  private Optional<VersionEntry> newest(int number) {
    return entry(newest.get(number), number);
  }

  private Optional<VersionEntry> entry(long id, int number) {
    return id == VersionEntry.NONE
        ? Optional.empty()
        : DamageReport.ifSound(() -> VersionEntry.read(store.unsealed(id)))
            .filter(entry -> entry.head().number() == number);
  }

  private Optional<JournalEntry> commit(long id) {
    return DamageReport.ifSound(() -> JournalEntry.read(store.get(id, Serializer.BYTE_ARRAY)));
  }

  /** Nodes and values lie among the entries, and pass only if they read as one to the last byte. */
  private List<VersionEntry> unreached(int number) {
    long[] all = entries.get();
    List<VersionEntry> found = new ArrayList<>();
    for (int i = -Arrays.binarySearch(all, (long) number << 32) - 1;
        i < all.length && all[i] >>> 32 == number;
        i++) {
      entry(all[i] & 0xFFFF_FFFFL, number)
          .filter(entry -> entry.version() > 0 && DamageReport.ifSound(entry::record).isPresent())
          .ifPresent(found::add);
    }
    return found;
  }

  private long[] findEntries() {
    LongArrayList found = new LongArrayList();
    for (long id = Trees.TABLES.root() + 1, unused = 0; unused < UNUSED_IDS; id++) {
      try {
        found.add((long) VersionEntry.read(store.unsealed(id)).head().number() << 32 | id);
        unused = 0;
      } catch (DBException.GetVoid none) {
        unused++;
      } catch (RuntimeException | AssertionError | InternalError noEntry) {
        // Ids beyond the end of a file that is cut short must end the search too.
        unused = id * Long.BYTES > pages.length() ? UNUSED_IDS : unused;
      }
    }
    return found.sortThis().toArray();
  }

  private int highestNumberSeen() {
    int highest = newest.isEmpty() ? 0 : newest.keySet().max();
    if (!newestIsSound) {
      for (long each : entries.get()) {
        int number = (int) (each >>> 32);
        highest = number > highest && !unreached(number).isEmpty() ? number : highest;
      }
    }
    return highest;
  }

  private IntIntHashMap countVersions() {
    IntIntHashMap counts = new IntIntHashMap();
    walk(
        Trees.JOURNAL,
        (sequence, id) ->
            commit(id).ifPresent(each -> each.numbers().forEach(n -> counts.addToValue(n, 1))));
    return counts;
  }

  private Map<Integer, String> findLostIdns() {
    Map<Integer, String> idns = new HashMap<>();
    walk(
        Trees.NUMBERS,
        (idn, number) -> {
          if (newest(number).isEmpty()) {
            idns.put(number, idn);
          }
        });
    return idns;
  }

  private <K, V> boolean walk(Trees.Shape<K, V> shape, BiConsumer<K, V> receiver) {
    return TreeWalk.over(
        store,
        shape,
        leaf -> {
          for (int i = 0; i < leaf.keys().size(); i++) {
            receiver.accept(leaf.keys().get(i), leaf.values().get(i));
          }
        });
  }
}
