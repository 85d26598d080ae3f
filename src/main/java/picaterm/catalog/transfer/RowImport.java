package picaterm.catalog.transfer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picaterm.catalog.Delivery;
import picaterm.catalog.Right;
import picaterm.catalog.User;
import picaterm.catalog.archive.RunningShelfmarks;
import picaterm.catalog.state.LongJob;
import picaterm.catalog.state.OpenCatalog;
import picaterm.exchange.io.TableRow;
import picaterm.exchange.table.RowUpdate;
import picaterm.store.Store;
import picaterm.store.Transaction;
import picaterm.text.Progress;

/** Loads the rows of tables, batch by batch, and keeps what one batch must know of the others. */
public final class RowImport {
  /**
   * What the user has asked for.
   *
   * @param update the rows change single fields of their records
   * @param replace also of records that came as PICA, or were changed since
   * @param trial nothing is stored
   */
  public record Mode(boolean update, boolean replace, boolean trial) {}

  private static final int BATCH_ROWS = 2000;
  private static final int BATCH_ROWS_IN_COMPANY = 100;

  final OpenCatalog openCatalog;
  final User user;
  final Mode mode;
  final RunningShelfmarks shelfmarks;
  final RowUpdate updates;

  /** What became of the first row of each IDN that was not refused. Later rows join its record. */
  final Map<String, RowOutcome.Kind> firstRows = new HashMap<>();

  /** For each IDN that an update has named, the record's version before the import. */
  final Map<String, Integer> versions = new HashMap<>();

  /** How often each row has come in this file. */
  private final Map<String, Integer> repeats = new HashMap<>();

  private @Nullable NameLinks names;
  private long seen;

  public RowImport(OpenCatalog openCatalog, User user, Mode mode) {
    this.openCatalog = openCatalog;
    this.user = user;
    this.mode = mode;
    shelfmarks = new RunningShelfmarks(openCatalog, user);
    updates = new RowUpdate(openCatalog.directories(), openCatalog);
  }

  /**
   * A trial takes no lock and forgets each batch, so it keeps the large ones, in which rows see
   * more of each other.
   */
  public int batchSize() {
    return !mode.trial() && openCatalog.hasCompany() ? BATCH_ROWS_IN_COMPANY : BATCH_ROWS;
  }

  /** Equal rows in one file are as many records, and in two files the same ones. */
  public void beginFile() {
    repeats.clear();
  }

  /** Stores the rows in one transaction, as a part of the delivery's import. */
  public List<RowOutcome> load(List<TableRow> rows, Delivery delivery) {
    List<RowOutcome> outcomes = new ArrayList<>();
    if (mode.trial()) {
      NameLinks links = followOthers();
      openCatalog.rehearse(
          transaction -> outcomes.addAll(save(rows, links, delivery, transaction)));
      return outcomes;
    }
    new LongJob(openCatalog, user.name())
        .run(
            () -> {
              openCatalog.require(user, Right.IMPORT);
              openCatalog.batchTurn().requireKnownShelfmarks();
              NameLinks links = followOthers();
              openCatalog.write(
                  transaction -> {
                    outcomes.addAll(save(rows, links, delivery, transaction));
                    delivery.log().endBatch(openCatalog.store(), transaction);
                  });
              seen = openCatalog.store().sequence();
            });
    return outcomes;
  }

  private List<RowOutcome> save(
      List<TableRow> rows, NameLinks links, Delivery delivery, Transaction transaction) {
    delivery.log().beginBatch();
    RowSaving saving = new RowSaving(this, links, transaction, delivery.log(), rows);
    return rows.stream().map(saving::save).toList();
  }

  /** Between two batches others may have shelved an item or entered a person. */
  private NameLinks followOthers() {
    Store store = openCatalog.store();
    long now = store.sequence();
    if (names == null || now != seen) {
      openCatalog.updateIndex(Progress.NONE);
      if (names != null) {
        for (int number : store.changedSince(seen)) {
          openCatalog
              .get(number, damage -> {})
              .ifPresent(stored -> shelfmarks.note(stored.record()));
        }
      }
      names = new NameLinks(openCatalog, user);
      seen = now;
    }
    return names;
  }

  /** What a row without an IDN is known by: its fields, and how many equal rows came before it. */
  String keyOf(TableRow row) {
    String content = ForeignNumbers.keyOf(row.record());
    return content + " " + repeats.merge(content, 1, Integer::sum);
  }
}
