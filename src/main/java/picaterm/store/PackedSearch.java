package picaterm.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.mapdb.DataInput2;
import org.mapdb.StoreBinary;
import org.mapdb.StoreBinaryGetLong;
import org.mapdb.StoreDirect;

/** For readers: lets a tree search its nodes without unpacking them. Keeps no state. */
final class PackedSearch extends SealedStore implements StoreBinary {
  PackedSearch(StoreDirect store) {
    super(store);
  }

  @Override
  public long getBinaryLong(long id, StoreBinaryGetLong search) {
    byte[] bytes = unsealed(id);
    try {
      return search.get(new DataInput2.ByteArray(bytes), bytes.length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
