package picaterm.store.tree;

import java.io.IOException;
import java.io.UncheckedIOException;
import kotlin.collections.LongIterator;
import org.jspecify.annotations.Nullable;
import org.mapdb.DataInput2;
import org.mapdb.DataOutput2;
import org.mapdb.Serializer;
import org.mapdb.StoreDirect;
import picaterm.store.file.Checksummed;
import picaterm.store.file.Damage;

/**
 * Puts a checksum on everything in MapDB, the nodes of its trees included. A damaged node would
 * otherwise hide a record in silence, or claim a size that exhausts the heap.
 */
public abstract sealed class ChecksummedStore implements org.mapdb.Store
    permits NodeCache, PackedSearch {
  private static final Serializer<byte[]> RAW = Serializer.BYTE_ARRAY_NOSIZE;

  private final StoreDirect store;

  ChecksummedStore(StoreDirect store) {
    this.store = store;
  }

  @Override
  public <R> R get(long id, Serializer<R> serializer) {
    byte[] bytes = unsealed(id);
    try {
      return serializer.deserialize(new DataInput2.ByteArray(bytes), bytes.length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public <R> long put(R value, Serializer<R> serializer) {
    return store.put(seal(value, serializer), RAW);
  }

  @Override
  public <R> void update(long id, @Nullable R value, Serializer<R> serializer) {
    // The value of a removed key is set to null.
    store.update(id, value == null ? null : seal(value, serializer), RAW);
  }

  @Override
  public <R> void delete(long id, Serializer<R> serializer) {
    store.delete(id, RAW);
  }

  @Override
  public long preallocate() {
    return store.preallocate();
  }

  @Override
  public <R> boolean compareAndSwap(long id, R expected, R value, Serializer<R> serializer) {
    return store.compareAndSwap(id, seal(expected, serializer), seal(value, serializer), RAW);
  }

  @Override
  public LongIterator getAllRecids() {
    return store.getAllRecids();
  }

  @Override
  public Iterable<String> getAllFiles() {
    return store.getAllFiles();
  }

  @Override
  public void commit() {}

  @Override
  public void compact() {}

  @Override
  public void close() {}

  @Override
  public void verify() {
    store.verify();
  }

  @Override
  public boolean fileLoad() {
    return false;
  }

  @Override
  public boolean isClosed() {
    return false;
  }

  @Override
  public boolean isReadOnly() {
    return false;
  }

  @Override
  public boolean isThreadSafe() {
    return false;
  }

  @Override
  public void checkThreadSafe() {
    store.checkThreadSafe();
  }

  public final byte[] unsealed(long id) {
    return Checksummed.open(sealed(id));
  }

  final byte[] sealed(long id) {
    byte[] bytes = store.get(id, RAW);
    if (bytes == null) {
      throw new Damage("nothing under record id " + id);
    }
    return bytes;
  }

  private static <R> byte[] seal(R value, Serializer<R> serializer) {
    if (value instanceof byte[] bytes && serializer == RAW) {
      return Checksummed.close(bytes, bytes.length);
    }
    DataOutput2 out = new DataOutput2();
    try {
      serializer.serialize(out, value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Checksummed.close(out.buf, out.pos);
  }
}
