package picaterm.store;

import java.util.List;
import org.mapdb.BTreeMap;
import org.mapdb.DataIO;
import org.mapdb.Serializer;
import org.mapdb.StoreDirect;
import org.mapdb.serializer.GroupSerializer;

/**
 * What is kept in MapDB, and under which record ids. MapDB's catalogue of names is left out: it
 * would store class names, and is slow to load.
 */
final class Trees {
  private static final int NODE_SIZE = 32;

  /**
   * A node with no keys and the flags for leftmost and rightmost; MapDB's own maker is internal.
   */
  private static final int EMPTY_LEAF = DataIO.parity1Set(0b110 << 1);

  private static final long TOTALS = 1;
  private static final long NEWEST = 2;
  private static final long NUMBERS = 3;
  private static final long JOURNAL = 4;
  private static final long TABLES = 5;

  /** Record number to the id of its newest {@link Entry}. */
  final BTreeMap<Integer, Long> newest;

  /** Canonical IDN to record number. */
  final BTreeMap<String, Integer> numbers;

  /** A commit's last sequence number to the record numbers of its versions, in their order. */
  final BTreeMap<Long, byte[]> journal;

  /** Table name, NUL and key to the value. */
  final BTreeMap<String, byte[]> tables;

  private final SealedStore store;

  Trees(Pages pages, boolean toChange) {
    boolean isNew = pages.length() == 0;
    StoreDirect direct = PageVolume.storeOn(pages);
    store = toChange ? new NodeCache(direct) : new PackedSearch(direct);
    if (isNew) {
      for (long id : List.of(TOTALS, NEWEST, NUMBERS, JOURNAL, TABLES)) {
        if (store.preallocate() != id) {
          throw new IllegalStateException("MapDB did not give out record id " + id);
        }
      }
      setTotals(new Packer(8).number(0).number(0).number(0).toBytes());
    }
    newest = tree(NEWEST, Serializer.INTEGER_DELTA, Serializer.LONG_PACKED, true, isNew);
    numbers = tree(NUMBERS, Serializer.STRING, Serializer.INTEGER_PACKED, true, isNew);
    journal = tree(JOURNAL, Serializer.LONG_DELTA, Serializer.BYTE_ARRAY, false, isNew);
    tables = tree(TABLES, Serializer.STRING, Serializer.BYTE_ARRAY, false, isNew);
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
    return store.get(id, Serializer.BYTE_ARRAY_NOSIZE);
  }

  /** Stores the bytes and returns their record id. */
  long add(byte[] bytes) {
    return store.put(bytes, Serializer.BYTE_ARRAY_NOSIZE);
  }

  private <K, V> BTreeMap<K, V> tree(
      long root,
      GroupSerializer<K> keys,
      GroupSerializer<V> values,
      boolean inline,
      boolean isNew) {
    if (isNew) {
      store.update(root, store.put(EMPTY_LEAF, Serializer.INTEGER_PACKED), Serializer.RECID);
    }
    return new BTreeMap<>(keys, values, root, store, inline, NODE_SIZE, keys, false, 0, true, null);
  }
}
