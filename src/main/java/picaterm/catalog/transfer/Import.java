package picaterm.catalog.transfer;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import picaterm.catalog.Delivery;
import picaterm.catalog.ImportCount;
import picaterm.catalog.redirect.RedirectsInImport;
import picaterm.catalog.state.NumberIssuer;
import picaterm.catalog.state.OpenCatalog;
import picaterm.catalog.state.Stamps;
import picaterm.record.PicaRecord;
import picaterm.record.internal.SystemFields;
import picaterm.store.Change;
import picaterm.store.DamagedData;
import picaterm.store.Store;
import picaterm.store.StoredRecord;
import picaterm.store.Transaction;
import picaterm.text.Message;
import picaterm.text.Refusal;

/**
 * Loads one batch of records as they came, adding only a missing IDN and missing stamps. Loading a
 * record as it is stored changes nothing, so an interrupted import can be repeated. Copies made
 * here stay as {@link KeptCopies} says.
 */
public final class Import {
  private final Store store;
  private final Transaction transaction;
  private final Stamps stamps;
  private final NumberIssuer numbers;

  public Import(Store store, Transaction transaction, Stamps stamps) {
    this.store = store;
    this.transaction = transaction;
    this.stamps = stamps;
    numbers = new NumberIssuer(store, transaction, stamps.now().toInstant());
  }

  /** Loads a batch in a transaction that is then given up. */
  public static ImportCount rehearse(OpenCatalog openCatalog, Delivery batch) {
    Store store = openCatalog.store();
    AtomicReference<ImportCount> count = new AtomicReference<>(new ImportCount(0, 0, 0));
    store.rehearse(
        transaction ->
            count.set(new Import(store, transaction, batch.stamps()).load(batch, openCatalog)));
    return Objects.requireNonNull(count.get());
  }

  /** Stores an authority record of another catalogue under its IDN. The libraries' blocks stay. */
  public void takeOver(PicaRecord authority, OpenCatalog openCatalog) {
    Optional<PicaRecord> known = store.get(OpenCatalog.idn(authority)).map(StoredRecord::record);
    if (!authority.isAuthority() || !known.map(PicaRecord::isAuthority).orElse(true)) {
      throw new Refusal("catalog.no-authority", OpenCatalog.idn(authority));
    }
    PicaRecord merged =
        PicaRecord.of(authority.titleFields(), known.map(PicaRecord::holdings).orElse(List.of()));
    RedirectsInImport redirects = new RedirectsInImport(openCatalog, stamps.user());
    Optional<Message> barred = redirects.bars(OpenCatalog.idn(merged), merged);
    if (barred.isPresent()) {
      throw new Refusal(barred.get(), null);
    }
    put(new Delivery(stamps, List.of(merged)), redirects);
  }

  /** Stores the batch, and notes it as a part of its import. */
  public ImportCount load(Delivery delivery, OpenCatalog openCatalog) {
    delivery.log().beginBatch();
    ImportCount count = put(delivery, new RedirectsInImport(openCatalog, stamps.user()));
    if (!delivery.converted().isEmpty()) {
      count = count.plus(new ConvertedImport(openCatalog, transaction, numbers, delivery).load());
    }
    delivery.log().endBatch(store, transaction);
    return count;
  }

  private ImportCount put(Delivery delivery, RedirectsInImport redirects) {
    delivery.numbers().forEach(numbers::reserve);
    Change change = stamps.change(Change.Kind.IMPORTED);
    int added = 0;
    int replaced = 0;
    for (Delivery.Item item : delivery.items()) {
      if (redirects.isEmpty() && !item.idn().isEmpty() && store.numberOf(item.idn()).isEmpty()) {
        transaction.put(item.idn(), item.stamped(), change);
        delivery.log().note(store.lastNumber(), 1);
        added++;
        continue;
      }
      PicaRecord record = item.idn().isEmpty() ? numbered(item.asItCame()) : item.asItCame();
      String idn = OpenCatalog.idn(record);
      Optional<Message> barred = redirects.bars(idn, record);
      if (barred.isPresent()) {
        delivery.warn(barred.get());
        continue;
      }
      record = redirects.applyTo(idn, record);
      Optional<StoredRecord> stored;
      boolean wasDamaged = false;
      try {
        stored = store.get(idn);
      } catch (DamagedData damage) {
        wasDamaged = true;
        store.standIn(idn, stamps.complete(record));
        stored = store.get(idn);
        delivery.warn(Message.of("catalog.damage-replaced", idn));
      }
      Optional<PicaRecord> known = stored.map(StoredRecord::record);
      if (known.isPresent()) {
        record = new KeptCopies(store, stored.orElseThrow(), delivery).joinedTo(record);
        record = inheritStamps(record, known.get());
        if (!wasDamaged && isSame(record, known.get())) {
          continue;
        }
        replaced++;
        if (record.type().isEmpty() && !known.get().type().isEmpty()) {
          delivery.warn(Message.of("catalog.replaced-by-fragment", idn));
        } else {
          new OverwrittenWork(store).of(stored.orElseThrow(), record).ifPresent(delivery::warn);
        }
      } else {
        new OverwrittenWork(store).ofDeletion(idn).ifPresent(delivery::warn);
        added++;
      }
      StoredRecord written = transaction.put(idn, stamps.complete(record), change);
      delivery.log().note(written.number(), written.version());
    }
    return new ImportCount(added, replaced, delivery.items().size() - added - replaced);
  }

  private PicaRecord numbered(PicaRecord record) {
    String idn =
        new ForeignNumbers(store, transaction)
            .findOrGive(ForeignNumbers.keyOf(record), numbers::nextIdn);
    return record.with(SystemFields.idn(idn));
  }

  /** The record with the stamps of entry and status that it lacks, from the one it replaces. */
  static PicaRecord inheritStamps(PicaRecord record, PicaRecord known) {
    return inherit(
        inherit(record, known, SystemFields.ENTERED), known, SystemFields.STATUS_CHANGED);
  }

  /** Whether it would change nothing but the stamp of its last change. */
  static boolean isSame(PicaRecord record, PicaRecord known) {
    return inherit(record, known, SystemFields.CHANGED).equals(known);
  }

  private static PicaRecord inherit(PicaRecord record, PicaRecord known, String stamp) {
    return record.field(stamp).isPresent()
        ? record
        : known.field(stamp).map(record::with).orElse(record);
  }
}
