package picaterm.store.tree;

import org.mapdb.BTreeMap;
import org.mapdb.DataIO;
import org.mapdb.Serializer;
import org.mapdb.StoreDirect;
import org.mapdb.serializer.GroupSerializer;
import picaterm.store.codec.Totals;
import picaterm.store.file.DamageReport;
import picaterm.store.file.Pages;

/**
 * What is kept in MapDB, and under which record ids. MapDB's catalogue of names is left out: it
 * would store class names, and is slow to load.
 */
public final class Trees {
  private static final int NODE_SIZE = 32;

  /**
   * A node with no keys and the flags for leftmost and rightmost; MapDB's own maker is internal.
   */
  private static final int EMPTY_LEAF = DataIO.parity1Set(0b110 << 1);

  /** Where a tree's root is noted, and how its nodes are written. */
  public record Shape<K, V>(long root, GroupSerializer<K> keys, GroupSerializer<V> values) {}

  public static final long TOTALS = 1;
  public static final Shape<Integer, Long> NEWEST =
      new Shape<>(2, Serializer.INTEGER_DELTA, Serializer.LONG_PACKED);
  public static final Shape<String, Integer> NUMBERS =
      new Shape<>(3, Serializer.STRING, Serializer.INTEGER_PACKED);
  public static final Shape<Long, Long> JOURNAL =
      new Shape<>(4, Serializer.LONG_DELTA, Serializer.RECID);
  public static final Shape<String, Long> TABLES =
      new Shape<>(5, Serializer.STRING, Serializer.RECID);

  /** Record number to the id of its newest {@code VersionEntry}. */
  final BTreeMap<Integer, Long> newest;

  /** Canonical IDN to record number. */
  final BTreeMap<String, Integer> numbers;

  /** A commit's last sequence number to the id of a value: the record numbers of its versions. */
  final BTreeMap<Long, Long> journal;

  /** Table name, NUL and key to the id of the value. */
  final BTreeMap<String, Long> tables;

  private final ChecksummedStore store;

  Trees(Pages pages, boolean toChange) {
    boolean isNew = pages.length() == 0;
    StoreDirect direct = PageVolume.storeOn(pages);
    store = toChange ? new NodeCache(direct) : new PackedSearch(direct);
    if (isNew) {
      for (long id = TOTALS; id <= TABLES.root(); id++) {
        if (store.preallocate() != id) {
          throw new IllegalStateException("MapDB did not give out record id " + id);
        }
      }
      setTotals(new Totals(0, 0, 0).toBytes());
    }
    newest = tree(NEWEST, isNew);
    numbers = tree(NUMBERS, isNew);
    journal = tree(JOURNAL, isNew);
    tables = tree(TABLES, isNew);
  }

  /** Brings the pages up to date with the trees. */
  void flush() {
    store.commit();
  }

  byte[] totals() {
    return bytes(TOTALS);
  }

  void setTotals(byte[] totals) {
    store.update(TOTALS, totals, Serializer.BYTE_ARRAY_NOSIZE);
  }

  byte[] bytes(long id) {
    return store.unsealed(id);
  }

  /** Stores the bytes and returns their record id. */
  long add(byte[] bytes) {
    return store.put(bytes, Serializer.BYTE_ARRAY_NOSIZE);
  }

  byte[] value(long id) {
    return store.get(id, Serializer.BYTE_ARRAY);
  }

  /** A damaged value is left where it is, because its place may be another's. */
  <K> void putValue(BTreeMap<K, Long> tree, K key, byte[] value) {
    Long id = tree.get(key);
    if (id != null && isSound(id)) {
      store.update(id, value, Serializer.BYTE_ARRAY);
    } else {
      tree.put(key, store.put(value, Serializer.BYTE_ARRAY));
    }
  }

  <K> void removeValue(BTreeMap<K, Long> tree, K key) {
    Long id = tree.remove(key);
    if (id != null && isSound(id)) {
      store.update(id, null, Serializer.BYTE_ARRAY);
    }
  }

  private boolean isSound(long id) {
    return DamageReport.ifSound(() -> value(id)).isPresent();
  }

  private <K, V> BTreeMap<K, V> tree(Shape<K, V> shape, boolean isNew) {
    if (isNew) {
      store.update(
          shape.root(), store.put(EMPTY_LEAF, Serializer.INTEGER_PACKED), Serializer.RECID);
    }
    GroupSerializer<K> keys = shape.keys();
    return new BTreeMap<>(
        keys, shape.values(), shape.root(), store, true, NODE_SIZE, keys, false, 0, true, null);
  }
}
