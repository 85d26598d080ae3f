package picaterm.catalog.transfer;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import picaterm.catalog.Delivery;
import picaterm.catalog.ImportCount;
import picaterm.catalog.copies.OwnHolding;
import picaterm.catalog.redirect.RedirectsInImport;
import picaterm.catalog.state.NumberIssuer;
import picaterm.catalog.state.OpenCatalog;
import picaterm.catalog.transfer.ConvertedBatch.Incoming;
import picaterm.catalog.transfer.ConvertedBatch.Obstacle;
import picaterm.catalog.transfer.ConvertedContent.CopySource;
import picaterm.exchange.RecordWriter;
import picaterm.exchange.io.Conversion;
import picaterm.exchange.marc.MarcRoundTrip;
import picaterm.record.Copy;
import picaterm.record.Field;
import picaterm.record.Holding;
import picaterm.record.Idn;
import picaterm.record.PicaRecord;
import picaterm.record.internal.AuthorityFields;
import picaterm.record.internal.CopyFields;
import picaterm.record.internal.LibraryBlocks;
import picaterm.record.internal.LibraryBlocks.Outcome;
import picaterm.record.internal.SystemFields;
import picaterm.store.Change;
import picaterm.store.DamagedData;
import picaterm.store.Store;
import picaterm.store.StoredRecord;
import picaterm.store.Transaction;
import picaterm.text.Message;

/**
 * Loads the records of a batch that were converted from another format. A conversion says less than
 * PICA, so unless the user asks for it, it replaces only what came from a conversion itself. That
 * holds for the title level and for each copy. The copies that it does not bring stay.
 */
final class ConvertedImport {
  private static final ImportCount NONE = new ImportCount(0, 0, 0);

  private final OpenCatalog openCatalog;
  private final Store store;
  private final Transaction transaction;
  private final Delivery delivery;
  private final ConvertedBatch batch;
  private final NumberIssuer numbers;
  private final ForeignNumbers foreign;
  private final GndLinks gnd;
  private final FindingAidUnits units;
  private final RedirectsInImport redirects;
  private final Supplier<MarcRoundTrip> roundTrip;

  ConvertedImport(
      OpenCatalog openCatalog, Transaction transaction, NumberIssuer numbers, Delivery delivery) {
    this.openCatalog = openCatalog;
    this.transaction = transaction;
    this.numbers = numbers;
    this.delivery = delivery;
    store = openCatalog.store();
    batch = delivery.converted();
    foreign = new ForeignNumbers(store, transaction);
    units = new FindingAidUnits(openCatalog, foreign, numbers);
    redirects = new RedirectsInImport(openCatalog, delivery.stamps().user());
    gnd = new GndLinks(openCatalog, delivery.stamps().user());
    roundTrip = Suppliers.memoize(() -> new MarcRoundTrip(openCatalog.directories(), openCatalog));
  }

  /** All records get their IDN first, so that a link finds a target that comes after it. */
  ImportCount load() {
    List<Incoming> records = batch.records();
    String[] idns = new String[records.size()];
    for (int i = 0; batch.needsIndex() && i < idns.length; i++) {
      if (!records.get(i).conversion().holdings()) {
        idns[i] = idnOf(records.get(i).record().unpacked(), records.get(i).conversion());
      }
    }
    ImportCount count = NONE;
    Map<String, List<Integer>> holdingsByTitle = new LinkedHashMap<>();
    for (int i = 0; i < idns.length; i++) {
      PicaRecord record = records.get(i).record().unpacked();
      Conversion conversion = records.get(i).conversion();
      if (conversion.holdings()) {
        String title = record.idn().or(() -> foreign.find(conversion.number())).orElse("");
        holdingsByTitle
            .computeIfAbsent(redirects.present(Idn.canonical(title)), any -> new ArrayList<>())
            .add(i);
      } else {
        String idn = idns[i] != null ? idns[i] : idnOf(record, conversion);
        if (record.idn().isEmpty() && !Idn.isOwn(idn) && !batch.isReplacing()) {
          // Another network's copy of a GND record says less than the DNB's.
          batch.skip();
          continue;
        }
        if (!batch.isReplacing() && units.original(record, conversion).isPresent()) {
          // A finding aid says less than the records that it was made from.
          batch.skip();
          continue;
        }
        record = units.completed(record, conversion);
        record = record.idn().isPresent() ? record : record.with(SystemFields.idn(idn));
        count = count.plus(put(idn, batch.needsIndex() ? gnd.resolved(record) : record));
      }
    }
    holdingsByTitle.forEach(this::join);
    return count;
  }

  /** Another network's copy of a GND record is the record with that GND number, if it is here. */
  private String idnOf(PicaRecord record, Conversion conversion) {
    String idn = record.idn().map(Idn::canonical).orElse("");
    if (idn.isEmpty()) {
      String number = conversion.number();
      String distinction = conversion.distinction();
      String key = distinction.isEmpty() ? number : number + "\n" + distinction;
      idn =
          foreign.findOrGive(
              number.isEmpty() ? ForeignNumbers.keyOf(record) : key,
              () ->
                  AuthorityFields.gndNumber(record)
                      .filter(any -> record.isAuthority())
                      .flatMap(gnd::find)
                      .or(() -> units.original(record, conversion))
                      .map(OpenCatalog::idn)
                      .orElseGet(numbers::nextIdn));
      if (!number.isEmpty() && !distinction.isEmpty() && !record.isAuthority()) {
        // Holdings name their title by its number alone.
        foreign.note(number, idn);
      }
    }
    if (record.isAuthority() && batch.needsIndex()) {
      gnd.note(openCatalog.find(idn).orElse(record.with(SystemFields.idn(idn))));
    }
    return idn;
  }

  private ImportCount put(String idn, PicaRecord incoming) {
    Optional<Message> barred = redirects.bars(idn, incoming);
    if (barred.isPresent()) {
      delivery.warn(barred.get());
      return new ImportCount(0, 0, 1);
    }
    PicaRecord record = redirects.applyTo(idn, incoming);
    Optional<StoredRecord> stored;
    try {
      stored = store.get(idn);
    } catch (DamagedData damage) {
      if (!batch.isReplacing()) {
        delivery.warn(damage.reason());
        return skip();
      }
      store.standIn(idn, delivery.stamps().complete(record));
      delivery.warn(Message.of("catalog.damage-replaced", idn));
      add(idn, record);
      return new ImportCount(0, 1, 0);
    }
    if (stored.isPresent()) {
      return replace(stored.get(), record);
    }
    Optional<Message> deletion = new OverwrittenWork(store).ofDeletion(idn);
    if (deletion.isPresent() && !batch.isReplacing()) {
      return skip();
    }
    deletion.ifPresent(delivery::warn);
    add(idn, record);
    return new ImportCount(1, 0, 0);
  }

  private void add(String idn, PicaRecord record) {
    ConvertedContent converted =
        store.numberOf(idn).stream()
            .mapToObj(number -> new ConvertedContent(store, number))
            .findFirst()
            .orElseGet(ConvertedContent::new);
    converted.addTitleLevel(record);
    write(withCopies(record, List.of(), converted), converted);
  }

  private ImportCount replace(StoredRecord stored, PicaRecord record) {
    PicaRecord known = stored.record();
    ConvertedContent converted = new ConvertedContent(store, stored.number());
    PicaRecord merged =
        withCopies(Import.inheritStamps(record, known), known.holdings(), converted);
    if (Import.isSame(merged, known)) {
      return new ImportCount(0, 0, 1);
    }
    if (!batch.isReplacing() && !converted.hasTitleLevel(known)) {
      return skip();
    }
    if (!batch.isReplacing() && isExportOf(known, record)) {
      return new ImportCount(0, 0, 1);
    }
    new OverwrittenWork(store).of(stored, merged).ifPresent(delivery::warn);
    converted.addTitleLevel(merged);
    write(merged, converted);
    return new ImportCount(0, 1, 0);
  }

  /** A record's own export brings nothing new, and lacks what the way out and back has lost. */
  private boolean isExportOf(PicaRecord known, PicaRecord record) {
    PicaRecord exported = roundTrip.get().of(new PicaRecord(known.titleFields()));
    return record.equals(exported) || (batch.needsIndex() && record.equals(gnd.resolved(exported)));
  }

  /** A changed copy without an EPN cannot be known again, so those of the last conversion go. */
  private PicaRecord withCopies(PicaRecord record, List<Holding> here, ConvertedContent converted) {
    LibraryBlocks blocks = new LibraryBlocks(here);
    List<Holding> brought = record.holdings().stream().map(block -> named(block, here)).toList();
    for (Holding block : brought) {
      blocks.remove(block, copy -> copy.epn().isEmpty() && converted.has(copy, CopySource.TITLE));
    }
    for (Holding block : brought) {
      List<Outcome> outcomes =
          blocks.join(block, copy -> batch.isReplacing() || converted.has(copy, CopySource.TITLE));
      note(block, outcomes, converted, CopySource.TITLE);
      if (outcomes.contains(Outcome.NO_ROOM)) {
        delivery.warn(
            Message.of(
                "catalog.no-room-for-copies", OpenCatalog.idn(record), LibraryBlocks.MOST_COPIES));
      }
    }
    return PicaRecord.of(record.titleFields(), blocks.holdings());
  }

  /** Joins the holdings records at these places of the batch to their title, in one version. */
  private void join(String idn, List<Integer> places) {
    Optional<StoredRecord> title =
        store.numberOf(idn).stream()
            .boxed()
            .findFirst()
            .flatMap(number -> openCatalog.get(number, delivery::warn))
            .filter(stored -> !stored.record().isAuthority());
    if (title.isEmpty()) {
      places.forEach(place -> batch.refused().put(place, Obstacle.NO_TITLE));
      return;
    }
    PicaRecord known = title.get().record();
    List<Holding> here = known.holdings();
    ConvertedContent converted = new ConvertedContent(store, title.get().number());
    LibraryBlocks blocks = new LibraryBlocks(here);
    List<Outcome> all = new ArrayList<>();
    List<String> owners = new ArrayList<>();
    for (int place : places) {
      PicaRecord holdings = withEpn(batch.records().get(place));
      for (Holding brought : holdings.holdings()) {
        Holding block = named(brought, here);
        List<Outcome> outcomes =
            blocks.join(
                block,
                copy ->
                    batch.isReplacing()
                        || converted.has(copy, CopySource.HOLDINGS)
                        || converted.has(copy, CopySource.TITLE));
        note(block, outcomes, converted, CopySource.HOLDINGS);
        all.addAll(outcomes);
        if (outcomes.contains(Outcome.ADDED)) {
          CopyFields.owner(holdings).ifPresent(owners::add);
        }
        if (outcomes.contains(Outcome.NO_ROOM)) {
          batch.refused().put(place, Obstacle.NO_ROOM);
        }
      }
    }
    if (!blocks.holdings().equals(here)) {
      PicaRecord merged = PicaRecord.of(known.titleFields(), blocks.holdings());
      if (RecordWriter.excess(merged, openCatalog.directories()).isPresent()) {
        places.forEach(place -> batch.refused().put(place, Obstacle.NO_ROOM));
        return;
      }
      write(merged, converted);
    }
    batch.owners().addAll(owners);
    all.forEach(outcome -> batch.copies().merge(outcome, 1, Integer::sum));
  }

  /** Another system's holdings record gets an EPN of ours, the same one each time. */
  private PicaRecord withEpn(Incoming holdings) {
    PicaRecord record = holdings.record().unpacked();
    List<Copy> copies = record.holdings().stream().flatMap(each -> each.copies().stream()).toList();
    if (copies.size() != 1 || copies.get(0).epn().isPresent()) {
      return record;
    }
    Conversion conversion = holdings.conversion();
    String key =
        conversion.distinction().isEmpty()
            ? ForeignNumbers.keyOf(record)
            : conversion.number() + "\ncopy " + conversion.distinction();
    Field epn = Field.of(CopyFields.EPN, '0', foreign.findOrGive(key, numbers::nextEpn));
    return record.with(new Field(epn.tag().withNumber(copies.get(0).number()), epn.subfields()));
  }

  /** A block that names no library is the importing user's. */
  private Holding named(Holding block, List<Holding> here) {
    boolean stays =
        block.fields().get(0).is(Holding.OPENER)
            || here.stream().anyMatch(each -> !each.fields().get(0).is(Holding.OPENER));
    return stays ? block : Holding.of(delivery.stamps().user().iln(), OwnHolding.content(block));
  }

  private static void note(
      Holding block, List<Outcome> outcomes, ConvertedContent converted, CopySource source) {
    List<Copy> copies = block.copies();
    for (int i = 0; i < copies.size(); i++) {
      if (outcomes.get(i) == Outcome.ADDED || outcomes.get(i) == Outcome.REPLACED) {
        converted.add(copies.get(i), source);
      }
    }
  }

  private void write(PicaRecord record, ConvertedContent converted) {
    StoredRecord written =
        transaction.put(
            OpenCatalog.idn(record),
            delivery.stamps().complete(record),
            delivery.stamps().change(Change.Kind.IMPORTED));
    delivery.log().note(written.number(), written.version());
    converted.write(written.number(), transaction);
  }

  private ImportCount skip() {
    batch.skip();
    return NONE;
  }
}
