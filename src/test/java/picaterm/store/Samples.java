package picaterm.store;

import java.time.Instant;
import java.util.Random;
import picaterm.record.PicaRecord;
import picaterm.record.Records;

/** Made-up records whose content follows from their name. */
final class Samples {
  static final Change CHANGE =
      new Change(Change.Kind.ENTERED, "erika", "1250", Instant.parse("2024-02-29T12:00:00.5Z"));

  private Samples() {}

  static PicaRecord titled(String title) {
    return Records.record("002@ $0Aa\n021A $a" + title);
  }

  /** A record with so many letters that hardly deflate. */
  static PicaRecord noise(long seed, int letters) {
    StringBuilder title = new StringBuilder();
    new Random(seed).ints(letters, '0', 'z').forEach(title::appendCodePoint);
    return titled(title.toString());
  }

  static StoredRecord save(Store store, String idn, PicaRecord record) {
    return store.write(transaction -> transaction.put(idn, record, CHANGE));
  }
}
