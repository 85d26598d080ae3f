package picaterm.catalog;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.time.Instant;
import java.util.function.Predicate;
import picaterm.record.Idn;
import picaterm.store.Store;
import picaterm.store.Transaction;

/**
 * Hands out IDNs and copy numbers (EPN), within one transaction and never twice.
 *
 * <p>They are ten characters long and begin with 90 to 96, which no union catalogue has reached.
 * Where in that range a catalogue starts depends on the moment of its first number, so that records
 * entered in two catalogues are unlikely to replace each other when one imports from the other.
 */
final class Numbers {
  private static final String TABLE = "counters";
  private static final long FIRST = 900_000_000;
  private static final long BLOCKS = 6_997;
  private static final long BLOCK_SIZE = 10_000;

  private final Store store;
  private final Transaction transaction;
  private final Instant now;

  Numbers(Store store, Transaction transaction, Instant now) {
    this.store = store;
    this.transaction = transaction;
    this.now = now;
  }

  /** An IDN that the store has never held, and that is not spoken for. */
  String nextIdn(Predicate<String> spokenFor) {
    return next("idn", spokenFor.or(idn -> store.numberOf(idn).isPresent()));
  }

  String nextEpn(Predicate<String> spokenFor) {
    return next("epn", spokenFor);
  }

  private String next(String counter, Predicate<String> taken) {
    long last =
        store
            .table(TABLE)
            .get(counter)
            .map(bytes -> Long.parseLong(new String(bytes, US_ASCII)))
            .orElse(
                FIRST
                    + Math.floorMod(now.toEpochMilli() + counter.hashCode(), BLOCKS) * BLOCK_SIZE);
    String number;
    do {
      number = Idn.complete(Long.toString(++last));
    } while (taken.test(number));
    transaction.put(TABLE, counter, Long.toString(last).getBytes(US_ASCII));
    return number;
  }
}
