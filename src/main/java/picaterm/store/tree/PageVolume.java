package picaterm.store.tree;

import java.io.File;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.mapdb.CC;
import org.mapdb.DataIO;
import org.mapdb.DataInput2;
import org.mapdb.StoreDirect;
import org.mapdb.volume.Volume;
import org.mapdb.volume.VolumeFactory;
import picaterm.store.file.Pages;

/**
 * Gives MapDB the {@link Pages} after the header as its file. MapDB's own log is never replayed
 * after a crash, so it gets no hand in making anything durable: {@code DataFile} does that.
 */
public final class PageVolume extends Volume {
  private static final int START = Pages.SIZE;

  private final Pages pages;

  PageVolume(Pages pages) {
    this.pages = pages;
  }

  /** MapDB's store on these pages, a new one if they are empty. It takes no locks of its own. */
  public static StoreDirect storeOn(Pages pages) {
    return StoreDirect.Companion.make(
        /* file= */ null,
        VolumeFactory.wrap(new PageVolume(pages), pages.length() > 0),
        /* fileLockWait= */ 0,
        /* isReadOnly= */ false,
        /* isThreadSafe= */ false,
        /* concShift= */ 0,
        /* allocateIncrement= */ CC.PAGE_SIZE,
        /* allocateStartSize= */ 0,
        /* fileDeleteAfterClose= */ false,
        /* fileDeleteAfterOpen= */ false,
        /* checksum= */ false,
        /* checksumHeader= */ false,
        /* checksumHeaderBypass= */ false);
  }

  @Override
  public void getData(long offset, byte[] target, int position, int size) {
    pages.read(START + offset, target, position, size);
  }

  @Override
  public DataInput2 getDataInput(long offset, int size) {
    return new DataInput2.ByteArray(bytes(offset, size));
  }

  @Override
  public long getLong(long offset) {
    return DataIO.getLong(bytes(offset, Long.BYTES), 0);
  }

  @Override
  public int getInt(long offset) {
    return DataIO.getInt(bytes(offset, Integer.BYTES), 0);
  }

  @Override
  public byte getByte(long offset) {
    return bytes(offset, 1)[0];
  }

  @Override
  public void putData(long offset, byte[] source, int position, int size) {
    pages.write(START + offset, source, position, size);
  }

  @Override
  public void putData(long offset, ByteBuffer source) {
    byte[] bytes = new byte[source.remaining()];
    source.get(bytes);
    put(offset, bytes);
  }

  @Override
  public void putLong(long offset, long value) {
    put(offset, ByteBuffer.allocate(Long.BYTES).putLong(value).array());
  }

  @Override
  public void putInt(long offset, int value) {
    put(offset, ByteBuffer.allocate(Integer.BYTES).putInt(value).array());
  }

  @Override
  public void putByte(long offset, byte value) {
    put(offset, new byte[] {value});
  }

  @Override
  public void clear(long start, long end) {
    put(start, new byte[Math.toIntExact(end - start)]);
  }

  @Override
  public void ensureAvailable(long offset) {
    pages.growTo(START + DataIO.roundUp(offset, CC.PAGE_SIZE));
  }

  @Override
  public long length() {
    return Math.max(0, pages.length() - START);
  }

  @Override
  public void truncate(long size) {
    throw new UnsupportedOperationException("the store never shrinks");
  }

  @Override
  public void sync() {}

  @Override
  public void close() {}

  @Override
  public int sliceSize() {
    return -1;
  }

  @Override
  public boolean isSliced() {
    return false;
  }

  @Override
  public boolean isReadOnly() {
    return false;
  }

  @Override
  public @Nullable File getFile() {
    return null;
  }

  @Override
  public boolean getFileLocked() {
    return false;
  }

  private byte[] bytes(long offset, int size) {
    byte[] bytes = new byte[size];
    getData(offset, bytes, 0, size);
    return bytes;
  }

  private void put(long offset, byte[] bytes) {
    putData(offset, bytes, 0, bytes.length);
  }
}
