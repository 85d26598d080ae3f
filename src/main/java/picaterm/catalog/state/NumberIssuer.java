package picaterm.catalog.state;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.collect.Iterables;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.Idn;
import picaterm.record.PicaRecord;
import picaterm.record.internal.CopyFields;
import picaterm.record.internal.SystemFields;
import picaterm.store.Store;
import picaterm.store.Transaction;
import picaterm.store.Version;

/**
 * Hands out IDNs and copy numbers (EPN), within one transaction and never twice.
 *
 * <p>They are ten characters long and begin with 90 to 96, which no union catalogue has reached.
 * Where in that range a catalogue starts depends on the moment of its first number, so that records
 * entered in two catalogues are unlikely to replace each other when one imports from the other.
 */
public final class NumberIssuer {
  public static final String TABLE = "counters";
  public static final String BROUGHT = "brought-numbers";
  private static final long FIRST = 900_000_000;
  private static final long BLOCKS = 6_997;
  private static final long BLOCK_SIZE = 10_000;
  private static final int RESERVED_AT_ONCE = 20_000;

  private final Store store;
  private final Transaction transaction;
  private final Instant now;

  public NumberIssuer(Store store, Transaction transaction, Instant now) {
    this.store = store;
    this.transaction = transaction;
    this.now = now;
  }

  /** The numbers of our range that an imported record has, links to, or gives its copies. */
  public static void broughtBy(PicaRecord record, Consumer<String> receiver) {
    for (Field field : record.fields()) {
      boolean own = field.is(SystemFields.IDN) || field.is(CopyFields.EPN);
      for (String number : own ? field.values('0') : Links.targets(field)) {
        if (Idn.isOwn(number)) {
          receiver.accept(Idn.canonical(number));
        }
      }
    }
  }

  /** For a store whose counters may be behind: takes every number that any version holds. */
  public static void reserveAllInUse(Store store) {
    Set<String> numbers = new TreeSet<>();
    for (int number = 1; number <= store.lastNumber(); number++) {
      for (Version version : store.versions(number)) {
        store.version(number, version.version()).ifPresent(each -> broughtBy(each, numbers::add));
      }
    }
    reserveAll(numbers, store);
  }

  /** Lets a restored store go on counting where the one that it replaces has got to. */
  public static void carryOn(Store replaced, Store restored) {
    reserveAll(replaced.table(BROUGHT).keys(""), restored);
    for (String counter : replaced.table(TABLE).keys("")) {
      long last = last(replaced, counter).orElseThrow();
      if (last > last(restored, counter).orElse(0L)) {
        restored.write(transaction -> set(counter, last, transaction));
      }
    }
  }

  private static void reserveAll(Collection<String> numbers, Store store) {
    for (List<String> batch : Iterables.partition(numbers, RESERVED_AT_ONCE)) {
      store.write(
          transaction -> {
            batch.forEach(number -> transaction.put(BROUGHT, number, new byte[0]));
            return true;
          });
    }
  }

  private static Optional<Long> last(Store store, String counter) {
    return store
        .table(TABLE)
        .get(counter)
        .map(bytes -> Long.parseLong(new String(bytes, US_ASCII)));
  }

  private static long set(String counter, long last, Transaction transaction) {
    transaction.put(TABLE, counter, Long.toString(last).getBytes(US_ASCII));
    return last;
  }

  public void reserve(String number) {
    transaction.put(BROUGHT, number, new byte[0]);
  }

  public String nextIdn() {
    return next("idn");
  }

  public String nextEpn() {
    return next("epn");
  }

  private boolean isTaken(String number) {
    return store.numberOf(number).isPresent() || store.table(BROUGHT).get(number).isPresent();
  }

  private String next(String counter) {
    long last =
        last(store, counter)
            .orElse(
                FIRST
                    + Math.floorMod(now.toEpochMilli() + counter.hashCode(), BLOCKS) * BLOCK_SIZE);
    String number;
    do {
      number = Idn.complete(Long.toString(++last));
    } while (isTaken(number));
    set(counter, last, transaction);
    return number;
  }
}
