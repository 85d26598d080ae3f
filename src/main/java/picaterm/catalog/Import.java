package picaterm.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import picaterm.record.Field;
import picaterm.record.Idn;
import picaterm.record.PicaRecord;
import picaterm.store.Change;
import picaterm.store.Store;
import picaterm.store.StoredRecord;
import picaterm.store.Transaction;

/**
 * Loads one batch of records as they came, adding only a missing IDN and missing stamps. Loading
 * the same records again changes nothing, so an interrupted import can be repeated.
 */
final class Import {
  /** Remembers which IDN a record that came without one was given, by a digest of its fields. */
  private static final String NUMBERED = "numbered-imports";

  private final Store store;
  private final Transaction transaction;
  private final Stamps stamps;
  private final Numbers numbers;

  Import(Store store, Transaction transaction, Stamps stamps) {
    this.store = store;
    this.transaction = transaction;
    this.stamps = stamps;
    numbers = new Numbers(store, transaction, stamps.now().toInstant());
  }

  /** Loads a batch in a transaction that is then given up. */
  static ImportCount rehearse(Store store, Stamps stamps, Iterator<List<PicaRecord>> batch) {
    AtomicReference<ImportCount> count = new AtomicReference<>(new ImportCount(0, 0, 0));
    try {
      store.write(
          transaction -> {
            count.set(new Import(store, transaction, stamps).load(batch));
            throw new CancellationException();
          });
    } catch (CancellationException rolledBack) {
      // As intended.
    }
    return Objects.requireNonNull(count.get());
  }

  ImportCount load(Iterator<List<PicaRecord>> portions) {
    ImportCount count = new ImportCount(0, 0, 0);
    while (portions.hasNext()) {
      count = count.plus(load(portions.next()));
    }
    return count;
  }

  ImportCount load(List<PicaRecord> batch) {
    batch.forEach(numbers::reserve);
    int added = 0;
    int replaced = 0;
    for (PicaRecord arrived : batch) {
      PicaRecord record = idnOf(arrived).isPresent() ? arrived : numbered(arrived);
      String idn = idnOf(record).orElseThrow();
      Optional<PicaRecord> known = store.get(idn).map(StoredRecord::record);
      if (known.isPresent()) {
        record = inherit(inherit(record, known.get(), Stamps.ENTERED), known.get(), Stamps.STATUS);
        if (inherit(record, known.get(), Stamps.CHANGED).equals(known.get())) {
          continue;
        }
        replaced++;
      } else {
        added++;
      }
      transaction.put(idn, stamps.complete(record), stamps.change(Change.Kind.IMPORTED));
    }
    return new ImportCount(added, replaced, batch.size() - added - replaced);
  }

  private static Optional<String> idnOf(PicaRecord record) {
    return record.idn().map(Idn::canonical).filter(idn -> !idn.isEmpty());
  }

  private PicaRecord numbered(PicaRecord record) {
    String digest = UUID.nameUUIDFromBytes(record.toString().getBytes(UTF_8)).toString();
    String idn =
        store
            .table(NUMBERED)
            .get(digest)
            .map(bytes -> new String(bytes, UTF_8))
            .orElseGet(numbers::nextIdn);
    transaction.put(NUMBERED, digest, idn.getBytes(UTF_8));
    return record.with(Field.of("003@", '0', idn));
  }

  private static PicaRecord inherit(PicaRecord record, PicaRecord known, String stamp) {
    return record.field(stamp).isPresent()
        ? record
        : known.field(stamp).map(record::with).orElse(record);
  }
}
