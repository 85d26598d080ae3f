package picaterm.catalog.transfer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picaterm.catalog.Draft;
import picaterm.catalog.copies.OwnHolding;
import picaterm.catalog.redirect.Stubs;
import picaterm.catalog.saving.Revision;
import picaterm.catalog.state.NumberIssuer;
import picaterm.catalog.state.OpenCatalog;
import picaterm.catalog.state.Stamps;
import picaterm.catalog.transfer.RowOutcome.Kind;
import picaterm.directory.Directory;
import picaterm.exchange.io.FieldParser;
import picaterm.exchange.io.TableRow;
import picaterm.exchange.io.TableRow.CellField;
import picaterm.exchange.table.FieldPlaces;
import picaterm.pica3.TypedField;
import picaterm.record.Diagnostic;
import picaterm.record.Field;
import picaterm.record.Holding;
import picaterm.record.Idn;
import picaterm.record.Level;
import picaterm.record.PicaRecord;
import picaterm.record.internal.CopyFields;
import picaterm.record.internal.RedirectFields;
import picaterm.record.internal.SystemFields;
import picaterm.record.internal.TitleFields;
import picaterm.store.Change;
import picaterm.store.DamagedData;
import picaterm.store.Store;
import picaterm.store.StoredRecord;
import picaterm.store.Transaction;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.Severity;
import picaterm.text.Unicode;

/** Saves the rows of one batch by the rules for typed records. */
final class RowSaving {
  /** Before an IDN, the key that marks a record as made from a table. */
  private static final String FROM_TABLE = "row\n";

  private final RowImport run;
  private final OpenCatalog openCatalog;
  private final Store store;
  private final NameLinks names;
  private final Transaction transaction;
  private final ImportLog log;
  private final Stamps stamps;
  private final NumberIssuer numbers;
  private final ForeignNumbers foreign;
  private List<Diagnostic> faults = new ArrayList<>();

  RowSaving(
      RowImport run, NameLinks names, Transaction transaction, ImportLog log, List<TableRow> rows) {
    this.run = run;
    this.names = names;
    this.transaction = transaction;
    this.log = log;
    openCatalog = run.openCatalog;
    store = openCatalog.store();
    stamps =
        run.mode.update() ? openCatalog.stamps(run.user).byMachine() : openCatalog.stamps(run.user);
    numbers = new NumberIssuer(store, transaction, stamps.now().toInstant());
    foreign = new ForeignNumbers(store, transaction);
    if (!run.mode.update()) {
      rows.forEach(row -> NumberIssuer.broughtBy(row.record(), numbers::reserve));
    }
  }

  RowOutcome save(TableRow row) {
    faults = new ArrayList<>();
    try {
      return run.mode.update() ? update(row) : load(row);
    } catch (Refusal refusal) {
      if (!(refusal instanceof DamagedData) && !refusal.reason().key().startsWith("catalog.")) {
        // The store itself has failed, and so would the next row.
        throw refusal;
      }
      faults.add(row.fault(Severity.ERROR, row.noColumn(), refusal.reason()));
      return outcome(row, Kind.REFUSED);
    }
  }

  private RowOutcome load(TableRow row) {
    Optional<String> brought = row.record().idn();
    String key = brought.isPresent() ? "" : run.keyOf(row);
    Optional<String> idn = brought.or(() -> foreign.find(key));
    Optional<StoredRecord> stored = idn.flatMap(store::get);
    if (brought.isPresent() && stored.isEmpty() && !Idn.isValid(brought.get())) {
      throw new Refusal("catalog.row.bad-idn", FieldParser.quote(brought.get()));
    }
    Kind earlier = brought.map(run.firstRows::get).orElse(null);
    if (earlier != null) {
      return earlier == Kind.SKIPPED || stored.isEmpty()
          ? outcome(row, Kind.JOINED)
          : join(row, stored.get());
    }
    RowOutcome outcome;
    if (stored.isPresent()) {
      outcome = replace(row, stored.get());
    } else if (!run.mode.replace()
        && idn.flatMap(new OverwrittenWork(store)::ofDeletion).isPresent()) {
      outcome = outcome(row, Kind.SKIPPED);
    } else {
      outcome =
          write(
              row,
              Draft.NEW,
              placed(linked(row)),
              Kind.ADDED,
              () -> idn.orElseGet(() -> foreign.note(key, numbers.nextIdn())));
    }
    if (brought.isPresent() && outcome.kind() != Kind.REFUSED) {
      run.firstRows.put(brought.get(), outcome.kind());
    }
    return outcome;
  }

  /** A row says little, so by itself it replaces only what a row has made and nobody has edited. */
  private RowOutcome replace(TableRow row, StoredRecord stored) {
    PicaRecord known = stored.record();
    boolean asLoaded =
        foreign.find(FROM_TABLE + OpenCatalog.idn(known)).isPresent()
            && new ConvertedContent(store, stored.number()).hasTitleLevel(known);
    if (!asLoaded && !run.mode.replace()) {
      return outcome(row, Kind.SKIPPED);
    }
    if (asLoaded && row.record().idn().isEmpty()) {
      return outcome(row, Kind.UNCHANGED);
    }
    requireNoStub(known);
    List<CellField> fields = withoutShelved(linked(row), known);
    if (asLoaded
        && fields.stream()
            .allMatch(each -> FieldPlaces.says(known.fields(), each.field(), directory(known)))) {
      return outcome(row, Kind.UNCHANGED);
    }
    if (known.isArchival()
        && fields.stream().noneMatch(each -> each.field().is(TitleFields.SERIES_LINK))) {
      known
          .fields(TitleFields.SERIES_LINK)
          .forEach(field -> fields.add(new CellField(field, row.noColumn())));
    }
    return write(row, Draft.of(stored), fields, Kind.REPLACED, () -> OpenCatalog.idn(known));
  }

  /** A list may repeat a title for each of its places, authors or copies. */
  private RowOutcome join(TableRow row, StoredRecord stored) {
    PicaRecord known = stored.record();
    List<Field> title = new ArrayList<>(known.titleFields());
    List<CellField> added = withoutShelved(linked(row), known);
    List<CellField> fields = new ArrayList<>();
    for (CellField each : added) {
      if (each.field().tag().level() != Level.TITLE) {
        fields.add(each);
      } else if (!FieldPlaces.join(title, each.field(), directory(known))) {
        faults.add(
            row.fault(
                Severity.WARNING,
                each.column(),
                Message.of("catalog.row.differs", OpenCatalog.idn(known))));
      }
    }
    for (Field field : title) {
      int column =
          added.stream()
              .filter(each -> each.field().tag().equals(field.tag()))
              .mapToInt(CellField::column)
              .findFirst()
              .orElse(row.noColumn());
      fields.add(new CellField(field, column));
    }
    return write(row, Draft.of(stored), fields, Kind.JOINED, () -> OpenCatalog.idn(known));
  }

  private RowOutcome update(TableRow row) {
    String idn = row.record().idn().orElseThrow();
    StoredRecord stored =
        store
            .get(idn)
            .or(() -> store.get("0" + idn))
            .orElseThrow(() -> new Refusal("catalog.row.no-record", FieldParser.quote(idn)));
    requireNoStub(stored.record());
    int version = run.versions.computeIfAbsent(idn, any -> stored.version());
    PicaRecord exported =
        version == stored.version()
            ? stored.record()
            : store.version(stored.number(), version).orElseThrow();
    Draft draft = Draft.of(stored);
    List<CellField> fields =
        run.updates.apply(row, exported, draft.editable(run.user), faults).stream()
            .map(
                each ->
                    stored.record().fields().contains(each.field())
                        ? each
                        : linked(row, each, exported.type()))
            .toList();
    Supplier<Stream<PicaRecord>> earlier =
        () ->
            IntStream.range(1, version)
                .boxed()
                .flatMap(each -> store.version(stored.number(), each).stream());
    if (!run.mode.replace()
        && (faults.stream().anyMatch(Diagnostic::isError)
            || revision(draft, fields).changesAnything())
        && run.updates.isOutdated(row, exported, earlier)) {
      faults.clear();
      throw new Refusal("catalog.row.outdated", OpenCatalog.idn(exported));
    }
    RowOutcome outcome = write(row, draft, fields, Kind.REPLACED, () -> idn);
    if (outcome.kind() != Kind.REFUSED) {
      run.updates.noteApplied(row, exported);
    }
    return outcome;
  }

  private static void requireNoStub(PicaRecord record) {
    if (RedirectFields.isStub(record)) {
      throw new Refusal(
          "catalog.redirect.stub", OpenCatalog.idn(record), Stubs.target(record).orElse("?"));
    }
  }

  private List<CellField> linked(TableRow row) {
    String type = row.record().type();
    return row.fields().stream()
        .filter(each -> !each.field().is(SystemFields.IDN))
        .map(each -> linked(row, each, type))
        .toList();
  }

  private CellField linked(TableRow row, CellField cell, String type) {
    return cell.with(
        names.linked(
            cell.field(),
            type,
            warning -> faults.add(row.fault(Severity.WARNING, cell.column(), warning))));
  }

  /**
   * An archive record with a whole shelfmark takes the place in the tree that 0701 would give it.
   */
  private List<CellField> placed(List<CellField> fields) {
    PicaRecord record = new PicaRecord(fields.stream().map(CellField::field).toList());
    if (!record.isArchival()
        || record
            .field(TitleFields.COPY_ORDER)
            .or(() -> record.field(TitleFields.SERIES_LINK))
            .isPresent()) {
      return fields;
    }
    List<CellField> all = new ArrayList<>(fields);
    fields.stream()
        .filter(each -> each.field().is(CopyFields.SHELFMARK))
        .findFirst()
        .flatMap(mark -> mark.field().value('a').flatMap(run.shelfmarks::placeOf).map(mark::with))
        .ifPresent(all::add);
    return all;
  }

  /** A row's copy is one more, unless the record has it. 0701 does not shelve a record again. */
  private List<CellField> withoutShelved(List<CellField> fields, PicaRecord known) {
    Holding own = OwnHolding.in(known, run.user);
    List<Field> brought =
        fields.stream()
            .map(CellField::field)
            .filter(field -> field.tag().level() == Level.COPY && !field.is(CopyFields.HEAD))
            .toList();
    boolean there =
        own.copies().stream()
            .anyMatch(
                copy ->
                    brought.stream()
                        .allMatch(
                            field -> FieldPlaces.says(copy.fields(), field, directory(known))));
    List<CellField> kept = new ArrayList<>();
    for (CellField each : fields) {
      Field field = each.field();
      if (field.tag().level() == Level.COPY) {
        if (!there) {
          kept.add(
              each.with(
                  new Field(field.tag().withNumber(own.freeCopyNumber()), field.subfields())));
        }
      } else if (!field.is(TitleFields.COPY_ORDER)
          || !known.isArchival()
          || own.copies().isEmpty()) {
        kept.add(each);
      }
    }
    return kept;
  }

  private void warnOfRepeatedShelfmark(TableRow row, CellField cell) {
    cell.field()
        .value('a')
        .filter(mark -> cell.field().is(CopyFields.SHELFMARK) && run.shelfmarks.hasNoted(mark))
        .map(mark -> Message.of("catalog.moved-onto-taken", Unicode.nfc(mark)))
        .ifPresent(taken -> faults.add(row.fault(Severity.WARNING, cell.column(), taken)));
  }

  /** Each field counts as a line of the text, by which a fault leads back to its column. */
  private Revision revision(Draft draft, List<CellField> fields) {
    List<TypedField> lines = new ArrayList<>();
    fields.forEach(
        each -> lines.add(new TypedField(each.field(), lines.size() + 1, false, List.of())));
    return new Revision(openCatalog, draft, lines, run.user, run.shelfmarks);
  }

  private RowOutcome write(
      TableRow row, Draft draft, List<CellField> fields, Kind kind, Supplier<String> idn) {
    Revision revision = revision(draft, fields);
    boolean changes = draft.base().isEmpty() || revision.changesAnything();
    if (changes) {
      List<Diagnostic> all = revision.faults();
      List<Diagnostic> ofLines = all.isEmpty() ? all : revision.faultsOfLines();
      for (Diagnostic found : all) {
        Diagnostic fault = TableRow.weighed(found);
        int column =
            ofLines.contains(found) ? fields.get(fault.line() - 1).column() : row.noColumn();
        // What was wrong with a record before is no news about its row.
        if (fault.isError()
            || draft.base().isEmpty()
            || (column < row.noColumn()
                && !draft.before().fields().contains(fields.get(fault.line() - 1).field()))) {
          faults.add(row.fault(fault.severity(), column, fault.message()));
        }
      }
    }
    if (faults.stream().anyMatch(Diagnostic::isError)) {
      return outcome(row, Kind.REFUSED);
    }
    if (!changes) {
      return outcome(row, kind == Kind.JOINED ? kind : Kind.UNCHANGED);
    }
    PicaRecord record = revision.revised(stamps, idn, numbers::nextEpn);
    if (draft.base().isEmpty() && record.isArchival()) {
      fields.forEach(each -> warnOfRepeatedShelfmark(row, each));
    }
    if (kind == Kind.REPLACED && !run.mode.update()) {
      new OverwrittenWork(store)
          .of(draft.base().orElseThrow(), record)
          .ifPresent(lost -> faults.add(row.fault(Severity.WARNING, row.noColumn(), lost)));
    }
    StoredRecord saved =
        transaction.put(
            OpenCatalog.idn(record),
            record,
            stamps.change(run.mode.update() ? Change.Kind.BATCH : Change.Kind.IMPORTED));
    log.note(saved.number(), saved.version());
    if (record.isArchival() || record.field(CopyFields.SHELFMARK).isPresent()) {
      run.shelfmarks.note(record);
    }
    if (!run.mode.update()) {
      markAsLoaded(saved);
    }
    return new RowOutcome(row, kind, faults, Optional.of(record));
  }

  private void markAsLoaded(StoredRecord saved) {
    ConvertedContent converted = new ConvertedContent(store, saved.number());
    converted.addTitleLevel(saved.record());
    converted.write(saved.number(), transaction);
    foreign.note(FROM_TABLE + OpenCatalog.idn(saved.record()), "");
  }

  private Directory directory(PicaRecord record) {
    return openCatalog.directories().forType(record.type());
  }

  private RowOutcome outcome(TableRow row, Kind kind) {
    return new RowOutcome(row, kind, faults, Optional.empty());
  }
}
