package picaterm.store;

import picaterm.record.PicaRecord;

/** The changes of one {@link Store#write}. Valid only during that call, and on its thread. */
public interface Transaction {
  /** Adds a version under this IDN: the first of a new record, or the next, even if deleted. */
  StoredRecord put(String idn, PicaRecord record, Change change);

  /** The same for a record that has been packed beforehand. */
  default void put(String idn, PackedRecord record, Change change) {
    put(idn, record.unpacked(), change);
  }

  /** Sets a value in the named {@link Table}. */
  void put(String table, String key, byte[] value);

  /** Deletes a live record. Its number, its IDN and its earlier versions stay. */
  void delete(int number, Change change);

  /** Removes a key from the named {@link Table}, if it is there. */
  void remove(String table, String key);
}
