package picaterm.store.recovery;

import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.mapdb.Serializer;
import picaterm.store.file.DamageReport;
import picaterm.store.tree.ChecksummedStore;
import picaterm.store.tree.TreeWalk;
import picaterm.store.tree.Trees;

/** The keys and values of all side tables, as far as they can be read. */
final class SalvagedTables {
  /** A key within its table. */
  record Key(String table, String key) {
    static Key of(String stored) {
      int end = stored.indexOf('\0');
      return new Key(stored.substring(0, end), stored.substring(end + 1));
    }
  }

  private final ChecksummedStore store;
  private final NavigableMap<String, Long> ids = new TreeMap<>();

  /** The stretches of keys whose leaves could be read. */
  private final RangeSet<String> known = TreeRangeSet.create();

  private final boolean treeIsSound;

  SalvagedTables(ChecksummedStore store) {
    this.store = store;
    treeIsSound = TreeWalk.over(store, Trees.TABLES, this::take);
  }

  private void take(TreeWalk.Leaf<String, Long> leaf) {
    Range<String> after = leaf.after().map(Range::greaterThan).orElse(Range.all());
    known.add(leaf.upTo().map(Range::atMost).map(after::intersection).orElse(after));
    for (int i = 0; i < leaf.keys().size(); i++) {
      ids.put(leaf.keys().get(i), leaf.values().get(i));
    }
  }

  boolean hasSoundTree() {
    return treeIsSound;
  }

  /** Whether keys may have gone with a node, so that not even their names are left. */
  boolean hasGaps() {
    return !known.encloses(Range.all());
  }

  /** Whether it can be told if this key is there or not. */
  boolean knows(String storedKey) {
    return known.contains(storedKey);
  }

  /** Ascending, each as table name, NUL and key. */
  Set<String> storedKeys() {
    return ids.keySet();
  }

  /** Empty if it is damaged or not there. */
  Optional<byte[]> value(String storedKey) {
    return Optional.ofNullable(ids.get(storedKey))
        .flatMap(id -> DamageReport.ifSound(() -> store.get(id, Serializer.BYTE_ARRAY)));
  }
}
