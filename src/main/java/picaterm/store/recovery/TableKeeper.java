package picaterm.store.recovery;

import java.util.Optional;
import picaterm.store.Store;
import picaterm.text.Message;

/** What only the user of a store knows about its side tables, and recovery needs. */
public interface TableKeeper {
  /** For a store whose tables mean nothing in particular. */
  TableKeeper NONE = (table, key) -> Message.of("store.table-entry", table);

  /** What a value is to the user, such as "the account ida". Equal names are said once. */
  Message name(String table, String key);

  /** Hears of a value that was lost, and of what the backup has in its place. */
  default void lost(String table, String key, Optional<byte[]> substitute) {}

  /** Called on a rewritten store that lacks table values, or has older ones, before it is used. */
  default void makeUpForLosses(Store rewritten) {}
}
