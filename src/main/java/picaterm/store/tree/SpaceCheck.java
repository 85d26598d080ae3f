package picaterm.store.tree;

import static org.mapdb.DataIO.parity16Get;
import static org.mapdb.DataIO.parity1Get;
import static org.mapdb.DataIO.parity3Get;
import static org.mapdb.DataIO.parity4Get;

import org.apache.lucene.util.LongBitSet;
import org.mapdb.CC;
import org.mapdb.DataIO;
import org.mapdb.volume.Volume;
import picaterm.store.file.Damage;
import picaterm.store.file.DamageReport;
import picaterm.store.file.Pages;

/**
 * Verifies MapDB's own bookkeeping, which has no checksums: no byte may belong to two records, or
 * to a record and a list of free space. A later save would otherwise overwrite something sound.
 * MapDB's {@code verify} cannot be used, because it fails on files above 2 GB.
 */
public final class SpaceCheck {
  private static final int UNIT = 16;
  private static final long OFFSET = 0x0000_FFFF_FFFF_FFF0L;
  private static final long LINKED = 8;
  private static final int LARGEST = 0xFFF0;
  private static final int SMALLEST = 6;

  private static final long DATA_TAIL = 24;
  private static final long HIGHEST_ID = 32;
  private static final long FILE_TAIL = 40;
  private static final long FREE_IDS = 64;
  private static final long FIRST_ID_PAGE = FREE_IDS + 8 * (LARGEST / UNIT + 1) + 32;

  private final Volume volume;
  private final LongBitSet taken;

  private SpaceCheck(Volume volume) {
    this.volume = volume;
    taken = new LongBitSet(volume.length() / UNIT);
  }

  public static boolean passes(Pages pages) {
    return DamageReport.ifSound(() -> new SpaceCheck(new PageVolume(pages)).run()).isPresent();
  }

  private boolean run() {
    require(parity16Get(volume.getLong(FILE_TAIL)) == volume.length());
    take(0, CC.PAGE_SIZE);
    long tail = parity4Get(volume.getLong(DATA_TAIL));
    take(tail, DataIO.roundUp(tail, CC.PAGE_SIZE) - tail);
    takeRecords();
    // No record id is ever given back.
    require(parity4Get(volume.getLong(FREE_IDS)) == 0);
    for (int size = UNIT; size <= LARGEST; size += UNIT) {
      takeFreeList(parity4Get(volume.getLong(FREE_IDS + 8L * (size / UNIT))), size);
    }
    return true;
  }

  /** A page of ids points to the next one, and has 8 bytes for each record: size and offset. */
  private void takeRecords() {
    long left = parity3Get(volume.getLong(HIGHEST_ID)) >>> 3;
    long page = FIRST_ID_PAGE;
    for (long link = page; page != 0; link = page + 8) {
      for (long at = page + 16; at % CC.PAGE_SIZE != 0; at += 8) {
        long place = volume.getLong(at);
        if (left-- > 0) {
          takeRecord(parity1Get(place));
        } else {
          require(place == 0);
        }
      }
      page = parity16Get(volume.getLong(link));
      take(page, page == 0 ? 0 : CC.PAGE_SIZE);
    }
    require(left <= 0);
  }

  private void takeRecord(long first) {
    long place = first;
    for (; (place & LINKED) != 0; place = parity3Get(volume.getLong(place & OFFSET))) {
      require(size(place) > 0);
      take(place & OFFSET, size(place));
    }
    // A shorter record stands in the 8 bytes themselves, and a larger size means none.
    if (size(place) <= LARGEST && (size(place) >= SMALLEST || place != first)) {
      take(place & OFFSET, size(place));
    }
  }

  /** A list is a chain of chunks with packed offsets. Zeros fill up a chunk. */
  private void takeFreeList(long head, int size) {
    long used = size(head);
    require(head == 0 || used > 8);
    for (long chunk = head & OFFSET; chunk != 0; used = Long.MAX_VALUE) {
      long link = parity4Get(volume.getLong(chunk));
      require(size(link) >= UNIT && (used == Long.MAX_VALUE || used <= size(link)));
      take(chunk, size(link));
      long at = 8;
      while (at < Math.min(used, size(link)) && volume.getByte(chunk + at) != 0) {
        long packed = volume.getPackedLong(chunk + at);
        take(parity1Get(packed & DataIO.PACK_LONG_RESULT_MASK) << 3, size);
        at += packed >>> 60;
      }
      require(used == Long.MAX_VALUE || at == used);
      for (; at < size(link); at++) {
        require(volume.getByte(chunk + at) == 0);
      }
      chunk = link & OFFSET;
    }
  }

  private void take(long offset, long size) {
    require(offset % UNIT == 0 && offset + size <= volume.length());
    for (long unit = offset / UNIT; unit * UNIT < offset + size; unit++) {
      require(!taken.getAndSet(unit));
    }
  }

  private static long size(long place) {
    return place >>> 48;
  }

  private static void require(boolean holds) {
    if (!holds) {
      throw new Damage("space is not accounted for");
    }
  }
}
