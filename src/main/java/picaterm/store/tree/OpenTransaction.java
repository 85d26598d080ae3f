package picaterm.store.tree;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picaterm.record.PicaRecord;
import picaterm.store.Change;
import picaterm.store.PackedRecord;
import picaterm.store.StoredRecord;
import picaterm.store.Transaction;
import picaterm.store.codec.VersionEntry;
import picaterm.store.file.DamageReport;
import picaterm.store.file.Pages;
import picaterm.store.file.WriterThread;

/**
 * A transaction under way. A step that fails may have been half done, so it spoils the whole, even
 * if the caller catches its exception.
 */
public final class OpenTransaction implements Transaction, AutoCloseable {
  private final Thread owner = Thread.currentThread();
  private final StoreContents contents;
  private final DamageReport report;

  private boolean closed;
  private @Nullable Throwable failure;

  public OpenTransaction(Pages pages, DamageReport report) {
    this.report = report;
    contents = report.inFile(() -> StoreContents.toChange(pages));
  }

  public StoreContents contents() {
    return contents;
  }

  @Override
  public StoredRecord put(String idn, PicaRecord record, Change change) {
    VersionEntry.Head head = append(idn, new PackedRecord(record), change);
    return new StoredRecord(head.number(), head.version().version(), record);
  }

  @Override
  public void put(String idn, PackedRecord record, Change change) {
    append(idn, record, change);
  }

  @Override
  public void put(String table, String key, byte[] value) {
    inTable(table, () -> contents.putValue(table, key, value));
  }

  @Override
  public void delete(int number, Change change) {
    if (!step(
        () -> report.inRecord(number, contents::idnOf, () -> contents.delete(number, change)))) {
      throw new IllegalArgumentException("no live record with number " + number);
    }
  }

  @Override
  public void remove(String table, String key) {
    inTable(table, () -> contents.removeValue(table, key));
  }

  /** Runs a part of the transaction that must succeed for it to commit. */
  public <T extends @Nullable Object> T step(Supplier<T> step) {
    if (!owner.equals(Thread.currentThread()) || closed) {
      throw new IllegalStateException("transaction used outside its write");
    }
    try {
      return step.get();
    } catch (RuntimeException | Error e) {
      failure = e;
      throw e;
    }
  }

  /** Leaves the pages ready to commit. */
  public void finish() {
    if (failure != null) {
      throw WriterThread.rethrown(failure);
    }
    report.inFile(contents::finish);
  }

  @Override
  public void close() {
    closed = true;
  }

  private VersionEntry.Head append(String idn, PackedRecord record, Change change) {
    return step(() -> report.inRecord(idn, () -> contents.put(idn, record, change)));
  }

  private void inTable(String table, Runnable change) {
    if (table.indexOf('\0') >= 0) {
      throw new IllegalArgumentException("NUL in the name of a table");
    }
    step(
        () -> {
          report.inFile(change);
          return table;
        });
  }
}
