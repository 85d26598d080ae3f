package picaterm.catalog;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import picaterm.catalog.redirect.RedirectLog;
import picaterm.catalog.state.NumberIssuer;
import picaterm.catalog.state.RecordedProfile;
import picaterm.catalog.transfer.ConvertedContent;
import picaterm.catalog.transfer.ImportLog;
import picaterm.store.Store;
import picaterm.store.recovery.TableKeeper;
import picaterm.store.tree.StagedVersions;
import picaterm.text.Message;

/**
 * Names the values of the store's side tables for messages, and makes up for lost ones after a
 * repair.
 */
final class SideTables implements TableKeeper {
  private final Map<String, Optional<byte[]>> lostAccounts = new TreeMap<>();

  /**
   * The names of the accounts that could not be read, each with the backup's entry if it has one.
   */
  Map<String, Optional<byte[]>> lostAccounts() {
    return lostAccounts;
  }

  @Override
  public void lost(String table, String key, Optional<byte[]> substitute) {
    if (table.equals(Accounts.TABLE)) {
      lostAccounts.put(key, substitute);
    }
  }

  @Override
  public Message name(String table, String key) {
    return switch (table) {
      case Accounts.TABLE -> Accounts.name(key);
      case KeptDrafts.TABLE -> Message.of("catalog.table.draft", key.split("\n", 2)[0]);
      case Batches.TABLE -> Message.of("catalog.table.batch", key.split("\n", 2)[0]);
      case RedirectLog.TABLE -> Message.of("catalog.table.redirect", key.split("\n", 2)[0]);
      case NumberIssuer.TABLE, NumberIssuer.BROUGHT -> Message.of("catalog.table.numbers");
      case ImportLog.TABLE -> Message.of("catalog.table.import");
      case ConvertedContent.TABLE -> Message.of("catalog.table.converted");
      case RecordedProfile.TABLE -> Message.of("catalog.table.profile");
      case StagedVersions.TABLE -> Message.of("catalog.table.staged");
      default -> NONE.name(table, key);
    };
  }

  @Override
  public void makeUpForLosses(Store rewritten) {
    NumberIssuer.reserveAllInUse(rewritten);
  }
}
