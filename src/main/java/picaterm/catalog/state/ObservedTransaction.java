package picaterm.catalog.state;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picaterm.catalog.Observer;
import picaterm.directory.Directories;
import picaterm.record.PicaRecord;
import picaterm.store.Change;
import picaterm.store.PackedRecord;
import picaterm.store.Store;
import picaterm.store.StoredRecord;
import picaterm.store.Transaction;

/** Notes which records a transaction changes, for the observers, and refuses oversized ones. */
final class ObservedTransaction implements Transaction {
  private final Store store;
  private final Directories directories;
  private final Transaction transaction;
  private final List<String> idns = new ArrayList<>();
  private @Nullable Change last;

  ObservedTransaction(Store store, Directories directories, Transaction transaction) {
    this.directories = directories;
    this.store = store;
    this.transaction = transaction;
  }

  void tell(Observer observer) {
    if (last != null) {
      observer.changed(last, idns);
    }
  }

  @Override
  public StoredRecord put(String idn, PicaRecord record, Change change) {
    new SizeRule(store, directories).require(idn, record);
    note(idn, change);
    return transaction.put(idn, record, change);
  }

  @Override
  public void put(String idn, PackedRecord record, Change change) {
    note(idn, change);
    transaction.put(idn, record, change);
  }

  @Override
  public void put(String table, String key, byte[] value) {
    transaction.put(table, key, value);
  }

  @Override
  public void delete(int number, Change change) {
    store.get(number).ifPresent(stored -> idns.add(OpenCatalog.idn(stored.record())));
    last = change;
    transaction.delete(number, change);
  }

  @Override
  public void remove(String table, String key) {
    transaction.remove(table, key);
  }

  private void note(String idn, Change change) {
    idns.add(idn);
    last = change;
  }
}
