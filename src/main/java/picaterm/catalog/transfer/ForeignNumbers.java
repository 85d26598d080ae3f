package picaterm.catalog.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import picaterm.record.PicaRecord;
import picaterm.store.Store;
import picaterm.store.Transaction;

/**
 * Remembers which number of ours a record or copy was given that came without one: by its number
 * elsewhere, such as {@code (DE-627)1234567}, or else by its fields.
 */
record ForeignNumbers(Store store, Transaction transaction) {
  private static final String TABLE = "numbered-imports";
  private static final int LONGEST_KEY = 100;

  /** The key of a record that has no number at all. */
  static String keyOf(PicaRecord record) {
    return digest(record.toString());
  }

  Optional<String> find(String key) {
    return store.table(TABLE).get(bounded(key)).map(bytes -> new String(bytes, UTF_8));
  }

  String findOrGive(String key, Supplier<String> next) {
    return find(key).orElseGet(() -> note(key, next.get()));
  }

  String note(String key, String ours) {
    transaction.put(TABLE, bounded(key), ours.getBytes(UTF_8));
    return ours;
  }

  private static String bounded(String key) {
    return key.length() > LONGEST_KEY ? digest(key) : key;
  }

  private static String digest(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString();
  }
}
