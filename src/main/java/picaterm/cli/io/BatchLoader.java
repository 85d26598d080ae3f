package picaterm.cli.io;

import com.google.common.base.Throwables;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picaterm.catalog.Catalog;
import picaterm.catalog.Delivery;
import picaterm.catalog.ImportCount;
import picaterm.catalog.transfer.ConvertedBatch.Obstacle;
import picaterm.catalog.transfer.RowImport;
import picaterm.cli.call.Call;
import picaterm.cli.io.WaitingHoldings.Waiting;
import picaterm.exchange.Entry;
import picaterm.exchange.io.Conversion;
import picaterm.exchange.io.FieldParser;
import picaterm.exchange.io.Original;
import picaterm.exchange.io.TableRow;
import picaterm.record.PicaRecord;
import picaterm.record.internal.CopyFields;
import picaterm.record.internal.LibraryBlocks;
import picaterm.record.internal.LibraryBlocks.Outcome;
import picaterm.text.Message;
import picaterm.text.Progress;

/**
 * Gathers records into batches, stores one while the next is read, and counts what is durable. A
 * batch has either PICA or converted records, so that they are stored in the order of the files.
 * Holdings records come last.
 */
public final class BatchLoader implements RecordSink, AutoCloseable {
  /** So many bytes of holdings records, as they stood, are kept in case they are refused. */
  private static final int HOLDINGS_BYTES = 8_000_000;

  /** So many owners of holdings are named. */
  private static final int OWNERS_NAMED = 8;

  private final Catalog catalog;
  private final Call call;
  private final boolean dryRun;
  private final boolean replace;
  private final RowLoader rows;
  private final TextAfterLinks textAfterLinks;
  private final RehearsedTitles rehearsed = new RehearsedTitles();
  private final Map<Outcome, Long> copies = new EnumMap<>(Outcome.class);
  private final List<Waiting> inBatch = new ArrayList<>();
  private final Set<String> owners = new TreeSet<>();
  private @Nullable WaitingHoldings waiting;
  private Delivery batch;
  private CompletableFuture<List<Message>> storing = CompletableFuture.completedFuture(List.of());
  private ImportCount count = new ImportCount(0, 0, 0);
  private long dropped;
  private long skipped;
  private long holdingsBytes;
  private long holdingsDone;

  public BatchLoader(Catalog catalog, Call call, boolean dryRun, boolean replace) {
    this(catalog, call, new RowImport.Mode(false, replace, dryRun));
  }

  public BatchLoader(Catalog catalog, Call call, RowImport.Mode mode) {
    this.catalog = catalog;
    this.call = call;
    dryRun = mode.trial();
    replace = mode.replace();
    rows = new RowLoader(catalog, call, mode);
    textAfterLinks = new TextAfterLinks(catalog, call.console()::tell);
    batch = catalog.delivery(call.user());
  }

  @Override
  public void accept(PicaRecord record) {
    if (!batch.converted().isEmpty()) {
      handOver();
    }
    batch.add(record);
    added(record, "");
  }

  @Override
  public void take(String file, Entry entry) {
    PicaRecord record = entry.record().orElseThrow();
    Optional<Conversion> conversion = entry.source().conversion();
    if (entry.source().row().isPresent()) {
      flush();
      rows.add(file, entry.number(), entry.source().row().get(), batch);
      return;
    }
    rows.flush(batch);
    if (conversion.isEmpty()) {
      textAfterLinks.check(file, entry);
      accept(record);
    } else if (conversion.get().holdings()) {
      waiting = waiting == null ? new WaitingHoldings() : waiting;
      waiting.add(
          new Waiting(file, entry.number(), record, conversion.get(), entry.source().original()));
    } else {
      if (!batch.items().isEmpty()) {
        handOver();
      }
      batch.add(record, conversion.get());
      added(record, conversion.get().number());
    }
  }

  @Override
  public void onRefusedRow(BiConsumer<TableRow, Message> listener) {
    rows.onRefusal(listener);
  }

  /** Returns when all is stored. */
  @Override
  public void finish(BiConsumer<Message, Original> refuse) {
    flush();
    rows.flush(batch);
    if (waiting != null) {
      Progress progress = call.console().progress();
      long all = waiting.count();
      waiting.forEach(
          holdings -> {
            add(holdings, refuse);
            progress.report(Message.of("cli.joining-holdings"), ++holdingsDone, all);
          });
      loadHoldings(refuse);
    }
    if (dropped > 0) {
      call.console().warn(Message.of("catalog.import-drops-copies", dropped));
    }
  }

  /** The totals of all stored batches. Valid only after {@link #close}. */
  public ImportCount count() {
    return count.plus(rows.count());
  }

  /** What there is to say beyond the {@link #count}. Valid only after {@link #close}. */
  public List<Message> remarks() {
    List<Message> remarks = new ArrayList<>(rows.remarks());
    if (!copies.isEmpty()) {
      remarks.add(
          Message.of(
              "cli.copy-counts",
              copies(Outcome.ADDED),
              copies(Outcome.REPLACED),
              copies(Outcome.UNCHANGED)));
    }
    ownersRemark().ifPresent(remarks::add);
    textAfterLinks.remark().ifPresent(remarks::add);
    if (skipped > 0) {
      remarks.add(Message.of("cli.skipped-records", skipped));
    }
    if (copies(Outcome.SKIPPED) > 0) {
      remarks.add(Message.of("cli.skipped-copies", copies(Outcome.SKIPPED)));
    }
    return remarks;
  }

  /** Waits for the batch under way, whatever comes of it. */
  @Override
  public void close() {
    storing.exceptionally(failure -> List.of()).join();
    if (waiting != null) {
      waiting.close();
    }
  }

  /** Whose holdings were taken as the user's own for want of an ISIL, or were kept apart. */
  private Optional<Message> ownersRemark() {
    String isil = call.agency().isil();
    List<String> others = owners.stream().filter(owner -> !owner.equalsIgnoreCase(isil)).toList();
    if (others.isEmpty()) {
      return Optional.empty();
    }
    String named =
        String.join(", ", others.stream().limit(OWNERS_NAMED).toList())
            + (others.size() > OWNERS_NAMED ? ", …" : "");
    return Optional.of(
        isil.isEmpty()
            ? Message.of("cli.holdings-taken-as-own", others.size(), named)
            : Message.of("cli.holdings-of-others", others.size(), named));
  }

  private long copies(Outcome outcome) {
    return copies.getOrDefault(outcome, 0L);
  }

  private void added(PicaRecord record, String foreignNumber) {
    if (dryRun) {
      rehearsed.add(record.idn().orElse(foreignNumber));
    }
    if (batch.isFull()) {
      handOver();
    }
  }

  private void add(Waiting holdings, BiConsumer<Message, Original> refuse) {
    batch.add(holdings.record(), holdings.conversion());
    inBatch.add(holdings);
    holdingsBytes += holdings.original().bytes().length;
    if (batch.isFull() || holdingsBytes > HOLDINGS_BYTES) {
      loadHoldings(refuse);
    }
  }

  private void loadHoldings(BiConsumer<Message, Original> refuse) {
    Delivery loaded = batch;
    flush();
    loaded.converted().refused().forEach((place, why) -> name(inBatch.get(place), why, refuse));
    owners.addAll(loaded.converted().owners());
    inBatch.clear();
    holdingsBytes = 0;
  }

  private void name(Waiting holdings, Obstacle why, BiConsumer<Message, Original> refuse) {
    String title = holdings.record().idn().orElse(holdings.conversion().number());
    if (why == Obstacle.NO_TITLE && rehearsed.contains(title)) {
      copies.merge(Outcome.ADDED, 1L, Long::sum);
      CopyFields.owner(holdings.record()).ifPresent(owners::add);
      return;
    }
    String key = why == Obstacle.NO_TITLE ? "cli.holdings-without-title" : "cli.holdings-no-room";
    refuse.accept(
        Message.of(
            title.isEmpty() ? "cli.holdings-name-no-title" : key,
            holdings.file(),
            Message.of("exchange.record", holdings.number()),
            FieldParser.quote(title),
            LibraryBlocks.MOST_COPIES),
        holdings.original());
  }

  private void flush() {
    if (!batch.isEmpty()) {
      handOver();
    }
    await();
  }

  private void handOver() {
    await();
    Delivery full = batch;
    batch = catalog.deliveryAfter(full);
    if (replace) {
      full.converted().replaceAny();
    }
    storing =
        CompletableFuture.supplyAsync(
            () -> {
              count = count.plus(dryRun ? catalog.tryLoad(full) : catalog.load(full));
              dropped += full.droppedCopies();
              skipped += full.converted().skipped();
              full.converted().copies().forEach((key, n) -> copies.merge(key, (long) n, Long::sum));
              return full.warnings();
            },
            task -> new Thread(task, "loading").start());
  }

  private void await() {
    try {
      List<Message> warnings = storing.join();
      storing = CompletableFuture.completedFuture(List.of());
      warnings.forEach(call.console()::warn);
    } catch (CompletionException wrapped) {
      Throwables.throwIfUnchecked(Objects.requireNonNull(wrapped.getCause()));
      throw wrapped;
    }
  }
}
