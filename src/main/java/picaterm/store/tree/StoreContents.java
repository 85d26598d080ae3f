package picaterm.store.tree;

import com.google.common.cache.CacheBuilder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picaterm.record.Idn;
import picaterm.record.PicaRecord;
import picaterm.store.Change;
import picaterm.store.PackedRecord;
import picaterm.store.Version;
import picaterm.store.codec.JournalEntry;
import picaterm.store.codec.Totals;
import picaterm.store.codec.VersionEntry;
import picaterm.store.file.Damage;
import picaterm.store.file.DamageReport;
import picaterm.store.file.Pages;

/** The records and tables on one set of {@link Pages}. */
public final class StoreContents {
  /** A version further back than this is found through {@link #entryIds}. */
  private static final int MOST_STEPS = 8;

  private final Trees trees;

  /** By the id of a record's newest entry, the ids of all its entries, oldest first. */
  private final Map<Long, long[]> entryIds =
      CacheBuilder.newBuilder().concurrencyLevel(1).maximumSize(32).<Long, long[]>build().asMap();

  private final List<Integer> notInJournal = new ArrayList<>();

  /**
   * The IDNs that this transaction has added. They enter their tree at its end and in order, so
   * that the nodes which they change and make lie on few pages.
   */
  private final Map<String, Integer> newNumbers = new LinkedHashMap<>();

  /** The last IDN that was not in the tree. An import asks for each several times. */
  private @Nullable String lastMissing;

  private final StagedVersions staged = new StagedVersions(this);
  private int lastNumber;
  private int count;
  private long sequence;

  /** For any number of threads, on pages that are committed. */
  public static StoreContents toRead(Pages pages) {
    return new StoreContents(new Trees(pages, false));
  }

  /** For one thread, on the pages of a transaction. */
  static StoreContents toChange(Pages pages) {
    return new StoreContents(new Trees(pages, true));
  }

  private StoreContents(Trees trees) {
    this.trees = trees;
    Totals totals = Totals.read(trees.totals());
    lastNumber = totals.lastNumber();
    count = totals.count();
    sequence = totals.sequence();
  }

  public StagedVersions staged() {
    return staged;
  }

  public int lastNumber() {
    return lastNumber;
  }

  public int count() {
    return count;
  }

  public long sequence() {
    return sequence;
  }

  public OptionalInt numberOf(String idn) {
    String key = Idn.canonical(idn);
    Integer number = newNumbers.get(key);
    if (number == null && !key.equals(lastMissing)) {
      number = trees.numbers.get(key);
      lastMissing = number == null ? key : lastMissing;
    }
    return number == null ? OptionalInt.empty() : OptionalInt.of(number);
  }

  public Optional<VersionEntry> newest(int number) {
    return number < 1 || number > lastNumber
        ? Optional.empty()
        : Optional.of(staged.over(written(number)));
  }

  /** The newest entry in the record's history, without regard to a staged one. */
  VersionEntry written(int number) {
    return entry(newestId(number), number);
  }

  public Optional<VersionEntry> newest(String idn) {
    OptionalInt number = numberOf(idn);
    return number.isEmpty()
        ? Optional.empty()
        : Optional.of(ofIdn(idn, staged.over(written(number.getAsInt()))));
  }

  public List<Version> versions(int number) {
    List<Version> versions = new ArrayList<>();
    for (var at = newest(number); at.isPresent(); at = before(at.get())) {
      versions.add(at.get().head().version());
    }
    Collections.reverse(versions);
    return List.copyOf(versions);
  }

  public Optional<PicaRecord> version(int number, int version) {
    Optional<VersionEntry> at = newest(number);
    if (at.isPresent() && version > 0 && at.get().version() - version > MOST_STEPS) {
      long[] ids = entryIds.computeIfAbsent(newestId(number), id -> idsFrom(id, number));
      if (ids[version - 1] == VersionEntry.NONE) {
        throw new Damage("no way back to version " + version);
      }
      at = Optional.of(entry(ids[version - 1], number));
    }
    while (at.isPresent() && at.get().version() > version) {
      at = before(at.get());
    }
    return at.filter(entry -> entry.version() == version).flatMap(VersionEntry::record);
  }

  /** Goes back as far as the entries are sound, and leaves the ids before that at none. */
  private long[] idsFrom(long newestId, int number) {
    Optional<VersionEntry> at = Optional.of(entry(newestId, number));
    long[] ids = new long[at.get().version()];
    for (long id = newestId; at.isPresent(); ) {
      VersionEntry entry = at.get();
      ids[entry.version() - 1] = id;
      id = entry.head().previous();
      at = DamageReport.ifSound(() -> before(entry)).flatMap(sound -> sound);
    }
    return ids;
  }

  /** Finds the IDN without reading the record. Slow: for messages about damage only. */
  public Optional<String> idnOf(int number) {
    return Stream.concat(newNumbers.entrySet().stream(), trees.numbers.getEntries().stream())
        .filter(each -> each.getValue() == number)
        .map(Map.Entry::getKey)
        .findFirst();
  }

  public int[] changedSince(long since) {
    BitSet numbers = new BitSet();
    long at = sequence - notInJournal.size();
    if (since < at) {
      var commits = trees.journal.valueIterator(Math.max(since, 0), false, null, false);
      while (commits.hasNext()) {
        JournalEntry commit = JournalEntry.read(trees.value(commits.next()));
        commit.numbers().stream()
            .skip(Math.max(0, since + 1 - commit.first()))
            .forEach(numbers::set);
      }
    }
    for (int number : notInJournal) {
      if (++at > since) {
        numbers.set(number);
      }
    }
    return numbers.stream().toArray();
  }

  public Optional<byte[]> value(String table, String key) {
    return Optional.ofNullable(trees.tables.get(tableKey(table, key))).map(trees::value);
  }

  public List<String> keys(String table, String prefix) {
    return keys(table, prefix, prefix, Integer.MAX_VALUE);
  }

  /** At most so many keys with the prefix, beginning at {@code from}. */
  List<String> keys(String table, String prefix, String from, int most) {
    String start = tableKey(table, prefix);
    List<String> keys = new ArrayList<>();
    for (Iterator<String> all = trees.tables.keyIterator(tableKey(table, from), true, null, false);
        keys.size() < most && all.hasNext(); ) {
      String key = all.next();
      if (!key.startsWith(start)) {
        break;
      }
      keys.add(key.substring(table.length() + 1));
    }
    return List.copyOf(keys);
  }

  VersionEntry.Head put(String idn, PackedRecord record, Change change) {
    String key = Idn.canonical(idn);
    int known = numberOf(key).orElse(0);
    VersionEntry.Head head;
    if (known == 0) {
      newNumbers.put(key, lastNumber + 1);
      head = new VersionEntry.Head(++lastNumber, key, VersionEntry.NONE, new Version(1, change));
      count++;
    } else {
      staged.apply(known);
      long previous = newestId(known);
      VersionEntry before = ofIdn(key, entry(previous, known));
      head = after(before, previous, change);
      count += before.isDeletion() ? 1 : 0;
    }
    append(head.number(), VersionEntry.ofRecord(head, record));
    return head;
  }

  /** Returns whether there was such a record. */
  boolean delete(int number, Change change) {
    staged.apply(number);
    Optional<VersionEntry> live = newest(number).filter(entry -> !entry.isDeletion());
    if (live.isPresent()) {
      append(number, VersionEntry.ofDeletion(after(live.get(), newestId(number), change)));
      count--;
    }
    return live.isPresent();
  }

  /** Adds the next record with all its versions. One that is lost does not keep its IDN. */
  public void add(RecordHistory history) {
    VersionEntry newest = write(history, ++lastNumber);
    if (!history.isLost()) {
      newNumbers.put(newest.head().idn(), lastNumber);
    }
    count += newest.isDeletion() ? 0 : 1;
    notInJournal.addAll(Collections.nCopies(newest.version(), lastNumber));
    sequence += newest.version();
  }

  /**
   * Writes a record's versions anew, for a further one to follow in the same commit.
   *
   * @param wasDeletion whether the entry that it replaces was one
   */
  public void replace(RecordHistory history, boolean wasDeletion) {
    count += (write(history, history.number()).isDeletion() ? 0 : 1) - (wasDeletion ? 0 : 1);
  }

  private VersionEntry write(RecordHistory history, int number) {
    long id = VersionEntry.NONE;
    for (RecordHistory.Step step : history.withStandIns()) {
      VersionEntry.Head head = new VersionEntry.Head(number, history.idn(), id, step.version());
      id =
          trees.add(
              step.content()
                  .map(record -> VersionEntry.ofRecord(head, new PackedRecord(record)))
                  .orElseGet(() -> VersionEntry.ofDeletion(head)));
    }
    trees.newest.put(number, id);
    return entry(id, number);
  }

  public void putValue(String table, String key, byte[] value) {
    trees.putValue(trees.tables, tableKey(table, key), value);
  }

  void removeValue(String table, String key) {
    trees.removeValue(trees.tables, tableKey(table, key));
  }

  /** Writes what is kept once for a commit. */
  void finish() {
    newNumbers.keySet().stream()
        .sorted()
        .forEach(idn -> trees.numbers.put(idn, newNumbers.get(idn)));
    newNumbers.clear();
    lastMissing = null;
    if (!notInJournal.isEmpty()) {
      writeJournal();
    }
    trees.flush();
  }

  private void writeJournal() {
    JournalEntry commit = new JournalEntry(sequence - notInJournal.size() + 1, notInJournal);
    trees.putValue(trees.journal, sequence, commit.toBytes());
    notInJournal.clear();
    trees.setTotals(new Totals(lastNumber, count, sequence).toBytes());
  }

  void append(int number, byte[] entry) {
    trees.newest.put(number, trees.add(entry));
    notInJournal.add(number);
    sequence++;
  }

  private static VersionEntry.Head after(VersionEntry before, long id, Change change) {
    VersionEntry.Head head = before.head();
    return new VersionEntry.Head(
        head.number(), head.idn(), id, new Version(before.version() + 1, change));
  }

  private Optional<VersionEntry> before(VersionEntry entry) {
    if (entry.head().previous() == VersionEntry.NONE) {
      return Optional.empty();
    }
    VersionEntry before = entry(entry.head().previous(), entry.head().number());
    if (before.version() != entry.version() - 1) {
      throw new Damage("versions out of order");
    }
    return Optional.of(before);
  }

  long newestId(int number) {
    Long id = trees.newest.get(number);
    if (id == null) {
      throw new Damage("no entry for number " + number);
    }
    return id;
  }

  private VersionEntry entry(long id, int number) {
    VersionEntry entry = VersionEntry.read(trees.bytes(id));
    if (entry.head().number() != number) {
      throw new Damage("entry of another number");
    }
    return entry;
  }

  private static VersionEntry ofIdn(String idn, VersionEntry entry) {
    if (!entry.head().idn().equals(Idn.canonical(idn))) {
      throw new Damage("entry of another IDN");
    }
    return entry;
  }

  static String tableKey(String table, String key) {
    return table + '\0' + key;
  }
}
