package picaterm.store.tree;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.mapdb.DataIO;
import org.mapdb.DataInput2;
import org.mapdb.serializer.GroupSerializer;
import picaterm.store.file.Checksummed;
import picaterm.store.file.Damage;
import picaterm.store.file.DamageReport;

/**
 * Reads every node of a tree that can still be reached, from its parent or its left neighbour.
 * MapDB itself stops at the first damaged node.
 *
 * <p>A node with one wrong byte is corrected by its checksum. That matters for the side tables,
 * whose keys stand nowhere else: the account {@code ida} is called so only in a node.
 */
public final class TreeWalk<K, V> {
  private static final int DIRECTORY = 8;
  private static final int LEFTMOST = 4;
  private static final int RIGHTMOST = 2;
  private static final int BOUND_IS_KEY = 1;

  /** Answers for the keys above {@code after} and up to {@code upTo}; an absent bound is open. */
  public record Leaf<K, V>(Optional<K> after, Optional<K> upTo, List<K> keys, List<V> values) {}

  private record Node<K, V>(List<Long> next, Optional<Leaf<K, V>> leaf) {}

  private final ChecksummedStore store;
  private final Trees.Shape<K, V> shape;
  private boolean sound = true;

  private TreeWalk(ChecksummedStore store, Trees.Shape<K, V> shape) {
    this.store = store;
    this.shape = shape;
  }

  /** Hands over the leaves in no particular order, and returns whether all nodes were sound. */
  public static <K, V> boolean over(
      ChecksummedStore store, Trees.Shape<K, V> shape, Consumer<Leaf<K, V>> receiver) {
    TreeWalk<K, V> walk = new TreeWalk<>(store, shape);
    Deque<Long> waiting = new ArrayDeque<>();
    Set<Long> seen = new HashSet<>();
    walk.read(shape.root(), TreeWalk::rootId).ifPresent(waiting::add);
    while (!waiting.isEmpty()) {
      Optional<Node<K, V>> node = walk.read(waiting.remove(), walk::node);
      node.ifPresent(each -> each.next().stream().filter(seen::add).forEach(waiting::add));
      node.flatMap(Node::leaf).ifPresent(receiver);
    }
    return walk.sound;
  }

  private <T> Optional<T> read(long id, Function<byte[], T> parser) {
    Optional<T> intact = DamageReport.ifSound(() -> parser.apply(store.unsealed(id)));
    if (intact.isPresent()) {
      return intact;
    }
    sound = false;
    return DamageReport.ifSound(() -> parser.apply(Checksummed.corrected(store.sealed(id))));
  }

  private static long rootId(byte[] bytes) {
    try {
      return DataIO.unpackRecid(new DataInput2.ByteArray(bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** MapDB's layout: count of keys with flags, right neighbour, keys, and children or values. */
  private Node<K, V> node(byte[] bytes) {
    DataInput2 in = new DataInput2.ByteArray(bytes);
    try {
      int head = DataIO.parity1Get(in.unpackInt()) >>> 1;
      int count = head >>> 4;
      if (count > bytes.length) {
        throw new Damage("not a node");
      }
      int lower = (head & LEFTMOST) == 0 ? 1 : 0;
      int upper = (head & RIGHTMOST) == 0 ? 1 : 0;
      List<Long> next = new ArrayList<>();
      if (upper == 1) {
        next.add(in.unpackLong());
      }
      List<K> keys = count == 0 ? List.of() : group(shape.keys(), in, count);
      if ((head & DIRECTORY) != 0) {
        for (int i = 0; i < count + 1 - lower - upper; i++) {
          next.add(in.unpackLong());
        }
        return new Node<>(next, Optional.empty());
      }
      int size = count - lower - upper + (head & BOUND_IS_KEY);
      return new Node<>(
          next,
          Optional.of(
              new Leaf<>(
                  lower == 0 ? Optional.empty() : Optional.of(keys.get(0)),
                  upper == 0 ? Optional.empty() : Optional.of(keys.get(count - 1)),
                  keys.subList(lower, lower + size),
                  group(shape.values(), in, size))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static <T> List<T> group(GroupSerializer<T> serializer, DataInput2 in, int size)
      throws IOException {
    Object packed = serializer.valueArrayDeserialize(in, size);
    return IntStream.range(0, size).mapToObj(i -> serializer.valueArrayGet(packed, i)).toList();
  }
}
