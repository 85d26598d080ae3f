package picaterm.store;

import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import picaterm.record.Field;
import picaterm.record.PicaRecord;

/** Made-up records whose content follows from their name. */
public final class Samples {
  public static final Change CHANGE =
      new Change(Change.Kind.ENTERED, "erika", "1250", Instant.parse("2024-02-29T12:00:00.5Z"));

  private Samples() {}

  public static PicaRecord titled(String title) {
    return new PicaRecord(List.of(Field.of("002@", '0', "Aa"), Field.of("021A", 'a', title)));
  }

  /** A record with so many letters that hardly deflate. */
  static PicaRecord noise(long seed, int letters) {
    byte[] title = new byte[letters];
    new Random(seed).nextBytes(title);
    return titled(Base64.getEncoder().encodeToString(title).substring(0, letters));
  }

  static StoredRecord save(Store store, String idn, PicaRecord record) {
    return store.write(transaction -> transaction.put(idn, record, CHANGE));
  }
}
