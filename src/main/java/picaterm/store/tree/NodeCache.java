package picaterm.store.tree;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mapdb.BTreeMapJava;
import org.mapdb.Serializer;
import org.mapdb.StoreDirect;

/**
 * Keeps the tree nodes that a transaction has used as objects, and writes the changed ones at its
 * end. MapDB would unpack every node on the way down, and pack the leaf, for each single record.
 */
final class NodeCache extends ChecksummedStore {
  /** About an eighth of the heap. Beyond that the nodes are written early. */
  private static final long MOST_NODES =
      Math.min(100_000, Runtime.getRuntime().maxMemory() / 16_000);

  private record Held(Object node, @Nullable Runnable write) {}

  private final Map<Long, Held> nodes = new LinkedHashMap<>();

  NodeCache(StoreDirect store) {
    super(store);
  }

  @Override
  @SuppressWarnings("unchecked") // An id is always read with the serializer that wrote it.
  public <R> R get(long id, Serializer<R> serializer) {
    Held held = nodes.get(id);
    if (held != null) {
      return (R) held.node();
    }
    R value = super.get(id, serializer);
    if (value instanceof BTreeMapJava.Node) {
      hold(id, new Held(value, null));
    }
    return value;
  }

  @Override
  public <R> void update(long id, @Nullable R value, Serializer<R> serializer) {
    if (value instanceof BTreeMapJava.Node) {
      hold(id, new Held(value, () -> super.update(id, value, serializer)));
    } else {
      nodes.remove(id);
      super.update(id, value, serializer);
    }
  }

  @Override
  public <R> void delete(long id, Serializer<R> serializer) {
    nodes.remove(id);
    super.delete(id, serializer);
  }

  /** Puts the changed nodes on the pages. */
  @Override
  public void commit() {
    for (Held held : nodes.values()) {
      if (held.write() != null) {
        held.write().run();
      }
    }
    nodes.clear();
  }

  private void hold(long id, Held held) {
    nodes.put(id, held);
    if (nodes.size() > MOST_NODES) {
      commit();
    }
  }
}
