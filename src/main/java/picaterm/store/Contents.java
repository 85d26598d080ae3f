package picaterm.store;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import picaterm.record.Idn;
import picaterm.record.PicaRecord;

/** The records and tables on one set of {@link Pages}. */
final class Contents {
  private final Trees trees;
  private final List<Integer> notInJournal = new ArrayList<>();
  private int lastNumber;
  private int count;
  private long sequence;

  /** For any number of threads, on pages that are committed. */
  static Contents toRead(Pages pages) {
    return new Contents(new Trees(pages, false));
  }

  /** For one thread, on the pages of a transaction. */
  static Contents toChange(Pages pages) {
    return new Contents(new Trees(pages, true));
  }

  private Contents(Trees trees) {
    this.trees = trees;
    Totals totals = Totals.read(trees.totals());
    lastNumber = totals.lastNumber();
    count = totals.count();
    sequence = totals.sequence();
  }

  int lastNumber() {
    return lastNumber;
  }

  int count() {
    return count;
  }

  long sequence() {
    return sequence;
  }

  OptionalInt numberOf(String idn) {
    Integer number = trees.numbers.get(Idn.canonical(idn));
    return number == null ? OptionalInt.empty() : OptionalInt.of(number);
  }

  Optional<Entry> newest(int number) {
    return number < 1 || number > lastNumber
        ? Optional.empty()
        : Optional.of(entry(newestId(number), number));
  }

  Optional<Entry> newest(String idn) {
    OptionalInt number = numberOf(idn);
    return number.isEmpty()
        ? Optional.empty()
        : Optional.of(ofIdn(idn, entry(newestId(number.getAsInt()), number.getAsInt())));
  }

  List<Version> versions(int number) {
    List<Version> versions = new ArrayList<>();
    for (var at = newest(number); at.isPresent(); at = before(at.get())) {
      versions.add(at.get().head().version());
    }
    Collections.reverse(versions);
    return List.copyOf(versions);
  }

  Optional<PicaRecord> version(int number, int version) {
    Optional<Entry> at = newest(number);
    while (at.isPresent() && at.get().version() > version) {
      at = before(at.get());
    }
    return at.filter(entry -> entry.version() == version).flatMap(Entry::record);
  }

  /** Finds the IDN without reading the record. Slow: for messages about damage only. */
  Optional<String> idnOf(int number) {
    return trees.numbers.getEntries().stream()
        .filter(each -> each.getValue() == number)
        .map(Map.Entry::getKey)
        .findFirst();
  }

  int[] changedSince(long since) {
    BitSet numbers = new BitSet();
    long at = sequence - notInJournal.size();
    if (since < at) {
      var commits = trees.journal.valueIterator(Math.max(since, 0), false, null, false);
      while (commits.hasNext()) {
        Commit commit = Commit.read(trees.value(commits.next()));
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

  Optional<byte[]> value(String table, String key) {
    return Optional.ofNullable(trees.tables.get(tableKey(table, key))).map(trees::value);
  }

  List<String> keys(String table, String prefix) {
    String start = tableKey(table, prefix);
    List<String> keys = new ArrayList<>();
    for (Iterator<String> all = trees.tables.keyIterator(start, true, null, false);
        all.hasNext(); ) {
      String key = all.next();
      if (!key.startsWith(start)) {
        break;
      }
      keys.add(key.substring(table.length() + 1));
    }
    return List.copyOf(keys);
  }

  Entry.Head put(String idn, PackedRecord record, Change change) {
    String key = Idn.canonical(idn);
    Integer known = trees.numbers.putIfAbsent(key, lastNumber + 1);
    Entry.Head head;
    if (known == null) {
      head = new Entry.Head(++lastNumber, key, Entry.NONE, new Version(1, change));
      count++;
    } else {
      long previous = newestId(known);
      Entry before = ofIdn(key, entry(previous, known));
      head = after(before, previous, change);
      count += before.isDeletion() ? 1 : 0;
    }
    append(head.number(), Entry.ofRecord(head, record));
    return head;
  }

  /** Returns whether there was such a record. */
  boolean delete(int number, Change change) {
    Optional<Entry> live = newest(number).filter(entry -> !entry.isDeletion());
    if (live.isPresent()) {
      append(number, Entry.ofDeletion(after(live.get(), newestId(number), change)));
      count--;
    }
    return live.isPresent();
  }

  /** Adds the next record with all its versions. One that is lost does not keep its IDN. */
  void add(RecordHistory history) {
    Entry newest = write(history, ++lastNumber);
    if (!history.isLost()) {
      trees.numbers.put(newest.head().idn(), lastNumber);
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
  void replace(RecordHistory history, boolean wasDeletion) {
    count += (write(history, history.number()).isDeletion() ? 0 : 1) - (wasDeletion ? 0 : 1);
  }

  private Entry write(RecordHistory history, int number) {
    long id = Entry.NONE;
    for (RecordHistory.Step step : history.withStandIns()) {
      Entry.Head head = new Entry.Head(number, history.idn(), id, step.version());
      id =
          trees.add(
              step.content()
                  .map(record -> Entry.ofRecord(head, new PackedRecord(record)))
                  .orElseGet(() -> Entry.ofDeletion(head)));
    }
    trees.newest.put(number, id);
    return entry(id, number);
  }

  void putValue(String table, String key, byte[] value) {
    trees.putValue(trees.tables, tableKey(table, key), value);
  }

  void removeValue(String table, String key) {
    trees.removeValue(trees.tables, tableKey(table, key));
  }

  /** Writes what is kept once for a commit. */
  void finish() {
    if (!notInJournal.isEmpty()) {
      writeJournal();
    }
    trees.flush();
  }

  private void writeJournal() {
    Commit commit = new Commit(sequence - notInJournal.size() + 1, notInJournal);
    trees.putValue(trees.journal, sequence, commit.toBytes());
    notInJournal.clear();
    trees.setTotals(new Totals(lastNumber, count, sequence).toBytes());
  }

  private void append(int number, byte[] entry) {
    trees.newest.put(number, trees.add(entry));
    notInJournal.add(number);
    sequence++;
  }

  private static Entry.Head after(Entry before, long id, Change change) {
    Entry.Head head = before.head();
    return new Entry.Head(head.number(), head.idn(), id, new Version(before.version() + 1, change));
  }

  private Optional<Entry> before(Entry entry) {
    if (entry.head().previous() == Entry.NONE) {
      return Optional.empty();
    }
    Entry before = entry(entry.head().previous(), entry.head().number());
    if (before.version() != entry.version() - 1) {
      throw new Damage("versions out of order");
    }
    return Optional.of(before);
  }

  private long newestId(int number) {
    Long id = trees.newest.get(number);
    if (id == null) {
      throw new Damage("no entry for number " + number);
    }
    return id;
  }

  private Entry entry(long id, int number) {
    Entry entry = Entry.read(trees.bytes(id));
    if (entry.head().number() != number) {
      throw new Damage("entry of another number");
    }
    return entry;
  }

  private static Entry ofIdn(String idn, Entry entry) {
    if (!entry.head().idn().equals(Idn.canonical(idn))) {
      throw new Damage("entry of another IDN");
    }
    return entry;
  }

  static String tableKey(String table, String key) {
    return table + '\0' + key;
  }
}
