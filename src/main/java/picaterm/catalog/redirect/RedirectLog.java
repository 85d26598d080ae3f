package picaterm.catalog.redirect;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import picaterm.catalog.Batches;
import picaterm.catalog.User;
import picaterm.store.Store;
import picaterm.store.Transaction;

/** The redirects that were made here, each with the versions that it wrote. */
public record RedirectLog(Store store) {
  /** Its keys are user, ILN, a count of ten digits and the loser's IDN, separated by LF. */
  public static final String TABLE = "redirects";

  private static final int COUNT = 2;
  private static final int LOSER = 3;

  /** The loser's version comes first, then the winner's. */
  void add(User user, String loser, List<Batches.Target> written, Transaction transaction) {
    int count = last(user).map(key -> Integer.parseInt(part(key, COUNT))).orElse(0) + 1;
    transaction.put(
        TABLE,
        prefix(user) + String.format(Locale.ROOT, "%010d", count) + "\n" + loser,
        Batches.encode(written));
  }

  /** The key of the user's last redirect. */
  Optional<String> last(User user) {
    return store.table(TABLE).keys(prefix(user)).stream().reduce((first, next) -> next);
  }

  List<Batches.Target> written(String key) {
    return Batches.decode(store.table(TABLE).get(key).orElseThrow());
  }

  Set<String> losers() {
    return store.table(TABLE).keys("").stream()
        .map(key -> part(key, LOSER))
        .collect(Collectors.toSet());
  }

  private static String part(String key, int index) {
    return key.split("\n", -1)[index];
  }

  private static String prefix(User user) {
    return user.name() + "\n" + user.iln() + "\n";
  }
}
