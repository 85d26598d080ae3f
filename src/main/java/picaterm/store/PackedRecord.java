package picaterm.store;

import picaterm.record.PicaRecord;
import picaterm.store.codec.RecordCodec;
import picaterm.text.internal.Internal;

/**
 * A record as the bytes that the store will keep of it. Packing it on the thread that made it
 * spares the store's one writer from fetching every subfield out of another core's cache.
 */
public final class PackedRecord {

  private final byte[] bytes;

  public PackedRecord(PicaRecord record) {

    bytes = RecordCodec.write(record);
  }

  public PicaRecord unpacked() {
    return RecordCodec.read(bytes);
  }

  /** The length of the packed record in bytes. */
  public int size() {
    return bytes.length;
  }

  @Internal
  public byte[] bytes() {
    return bytes;
  }
}
