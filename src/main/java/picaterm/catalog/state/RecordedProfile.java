package picaterm.catalog.state;

import static java.nio.charset.StandardCharsets.UTF_8;

import picaterm.directory.Profile;
import picaterm.store.Store;
import picaterm.store.Transaction;
import picaterm.text.Refusal;

/**
 * The profile that a catalogue was made with, in a side table. Without an entry it is the DNB's.
 */
public final class RecordedProfile {
  public static final String TABLE = "profile";

  private static final String KEY = "name";

  private RecordedProfile() {}

  public static Profile in(Store store) {
    return store
        .table(TABLE)
        .get(KEY)
        .map(bytes -> new String(bytes, UTF_8))
        .map(
            name ->
                Profile.named(name).orElseThrow(() -> new Refusal("catalog.unknown-profile", name)))
        .orElse(Profile.DNB);
  }

  public static void put(Profile profile, Transaction transaction) {
    if (profile != Profile.DNB) {
      transaction.put(TABLE, KEY, profile.toString().getBytes(UTF_8));
    }
  }
}
