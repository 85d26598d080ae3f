package picaterm.cli.io;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import picaterm.catalog.Catalog;
import picaterm.catalog.Delivery;
import picaterm.catalog.ImportCount;
import picaterm.catalog.transfer.RowImport;
import picaterm.catalog.transfer.RowOutcome;
import picaterm.catalog.transfer.RowOutcome.Kind;
import picaterm.cli.call.Call;
import picaterm.cli.call.Console;
import picaterm.exchange.io.TableRow;
import picaterm.pica3.Notation;
import picaterm.pica3.Pica3;
import picaterm.record.Diagnostic;
import picaterm.record.PicaRecord;
import picaterm.text.Message;

/** Gathers the rows of tables into batches, stores them, and says what has become of each. */
final class RowLoader {
  private static final int BATCH_CHARACTERS = 2_000_000;

  /** A dry run shows the records of so many rows. */
  private static final int SHOWN = 3;

  private final Catalog catalog;
  private final Console console;
  private final RowImport rows;
  private final boolean dryRun;
  private final List<TableRow> batch = new ArrayList<>();
  private final Map<Kind, Integer> counts = new EnumMap<>(Kind.class);
  private final Map<String, PicaRecord> shown = new HashMap<>();
  private BiConsumer<TableRow, Message> refuse = (row, reason) -> {};
  private String file = "";
  private long lastNumber = Long.MAX_VALUE;
  private long characters;

  RowLoader(Catalog catalog, Call call, RowImport.Mode mode) {
    this.catalog = catalog;
    console = call.console();
    rows = catalog.rowImport(call.user(), mode);
    dryRun = mode.trial();
  }

  void onRefusal(BiConsumer<TableRow, Message> listener) {
    refuse = listener;
  }

  /** A file begins with another name, or where the numbers start again. */
  void add(String name, long number, TableRow row, Delivery delivery) {
    if (number <= lastNumber || !name.equals(file)) {
      flush(delivery);
      rows.beginFile();
      file = name;
    }
    lastNumber = number;
    batch.add(row);
    characters += row.cells().stream().mapToLong(cell -> cell.length() + 2L).sum();
    if (batch.size() >= rows.batchSize() || characters >= BATCH_CHARACTERS) {
      flush(delivery);
    }
  }

  void flush(Delivery delivery) {
    if (batch.isEmpty()) {
      return;
    }
    for (RowOutcome outcome : rows.load(batch, delivery)) {
      counts.merge(outcome.kind(), 1, Integer::sum);
      outcome.faults().forEach(fault -> console.tell(outcome.row().describe(file, fault)));
      outcome.faults().stream()
          .filter(Diagnostic::isError)
          .findFirst()
          .ifPresent(fault -> refuse.accept(outcome.row(), outcome.row().describe(file, fault)));
      outcome.record().filter(any -> dryRun && shown.size() < SHOWN).ifPresent(this::show);
    }
    batch.clear();
    characters = 0;
  }

  private void show(PicaRecord record) {
    shown.put(record.idn().orElse(""), record);
    new Pica3(catalog.directories())
        .show(
            record,
            Notation.PICA3,
            idn -> Optional.ofNullable(shown.get(idn)).or(() -> catalog.targets().find(idn)))
        .forEach(line -> console.print(line.text()));
    console.print("");
    console.flush();
  }

  ImportCount count() {
    return new ImportCount(count(Kind.ADDED), count(Kind.REPLACED), count(Kind.UNCHANGED));
  }

  List<Message> remarks() {
    List<Message> remarks = new ArrayList<>();
    if (count(Kind.JOINED) > 0) {
      remarks.add(Message.of("cli.joined-rows", count(Kind.JOINED)));
    }
    if (count(Kind.SKIPPED) > 0) {
      remarks.add(Message.of("cli.skipped-records", count(Kind.SKIPPED)));
      remarks.add(Message.of("cli.update-hint"));
    }
    return remarks;
  }

  private int count(Kind kind) {
    return counts.getOrDefault(kind, 0);
  }
}
