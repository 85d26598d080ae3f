package picaterm.store.tree;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.mapdb.DataInput2;
import org.mapdb.StoreBinary;
import org.mapdb.StoreBinaryGetLong;
import org.mapdb.StoreDirect;

/**
 * For readers: lets a tree search its nodes without unpacking them. Only for pages that no longer
 * change.
 */
public final class PackedSearch extends ChecksummedStore implements StoreBinary {
  private static final int REMEMBERED = 4093;

  @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
  private record Node(long id, byte[] bytes) {}

  /** Spares the nodes near a root from being fetched and checked for every record. */
  private final AtomicReferenceArray<@Nullable Node> recent =
      new AtomicReferenceArray<>(REMEMBERED);

  public PackedSearch(StoreDirect store) {
    super(store);
  }

  @Override
  public long getBinaryLong(long id, StoreBinaryGetLong search) {
    int place = Math.floorMod(id, REMEMBERED);
    Node node = recent.get(place);
    if (node == null || node.id() != id) {
      node = new Node(id, unsealed(id));
      recent.lazySet(place, node);
    }
    byte[] bytes = node.bytes();
    try {
      return search.get(new DataInput2.ByteArray(bytes), bytes.length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
