package picaterm.catalog.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.nio.ByteBuffer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import picaterm.record.Copy;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.internal.LibraryBlocks;
import picaterm.record.internal.SystemFields;
import picaterm.store.Store;
import picaterm.store.Transaction;

/**
 * Which contents of one record came from a conversion, as a fingerprint of each title level and
 * each copy. What came as PICA or was edited here has none. Since the content decides, a converted
 * version that is brought back counts as converted again, and PICA imports need not write here.
 */
public final class ConvertedContent {
  public static final String TABLE = "converted";

  /** Where a copy came from. A holdings record says more than a title says about its copies. */
  enum CopySource {
    TITLE('t'),
    HOLDINGS('h');

    private final char letter;

    CopySource(char letter) {
      this.letter = letter;
    }
  }

  private final Set<Long> fingerprints = new LinkedHashSet<>();

  /** For a new record. */
  ConvertedContent() {}

  ConvertedContent(Store store, int number) {
    ByteBuffer stored = ByteBuffer.wrap(store.table(TABLE).get(key(number)).orElse(new byte[0]));
    while (stored.remaining() >= Long.BYTES) {
      fingerprints.add(stored.getLong());
    }
  }

  boolean hasTitleLevel(PicaRecord record) {
    return fingerprints.contains(fingerprint(record));
  }

  boolean has(Copy copy, CopySource source) {
    return fingerprints.contains(fingerprint(source.letter, LibraryBlocks.content(copy)));
  }

  void addTitleLevel(PicaRecord record) {
    fingerprints.add(fingerprint(record));
  }

  void add(Copy copy, CopySource source) {
    fingerprints.add(fingerprint(source.letter, LibraryBlocks.content(copy)));
  }

  void write(int number, Transaction transaction) {
    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * fingerprints.size());
    fingerprints.forEach(bytes::putLong);
    transaction.put(TABLE, key(number), bytes.array());
  }

  private static long fingerprint(PicaRecord record) {
    return fingerprint(
        'r',
        record.titleFields().stream()
            .filter(field -> !SystemFields.STAMPS.contains(field))
            .toList());
  }

  private static long fingerprint(char kind, List<Field> fields) {
    String text = kind + new PicaRecord(fields).toString();
    return Hashing.farmHashFingerprint64().hashBytes(text.getBytes(UTF_8)).asLong();
  }

  /** Of one length, so that a new record's key comes last in the table. */
  private static String key(int number) {
    return Long.toString(10_000_000_000L + number).substring(1);
  }
}
