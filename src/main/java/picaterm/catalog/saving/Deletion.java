package picaterm.catalog.saving;

import static picaterm.catalog.state.OpenCatalog.idn;

import picaterm.catalog.Catalog;
import picaterm.catalog.History;
import picaterm.catalog.User;
import picaterm.catalog.copies.CopyTypeRule;
import picaterm.catalog.copies.OwnHolding;
import picaterm.catalog.state.OpenCatalog;
import picaterm.catalog.state.Stamps;
import picaterm.record.Holding;
import picaterm.record.PicaRecord;
import picaterm.store.Change;
import picaterm.store.StoredRecord;
import picaterm.store.Transaction;
import picaterm.text.Refusal;

/** Deleting a record or a copy, and what protects a record from it. */
public record Deletion(OpenCatalog openCatalog, StoredRecord stored) {
  public void requireAllowed() {
    int copies = CopyTypeRule.copies(stored.record());
    if (copies > 0) {
      throw new Refusal("catalog.has-copies", copies, idn(stored.record()));
    }
    openCatalog.batchTurn().requireUnlinked(stored.number(), idn(stored.record()));
    long others =
        openCatalog.index().linkingTo(idn(stored.record())).stream()
            .filter(number -> number != stored.number())
            .count();
    if (others > 0) {
      throw new Refusal("catalog.has-links", others, idn(stored.record()));
    }
  }

  public void deleteRecord(User user, Transaction transaction) {
    delete(stored.number(), openCatalog.stamps(user), transaction);
  }

  public static void delete(int number, Stamps stamps, Transaction transaction) {
    transaction.delete(number, stamps.change(Change.Kind.DELETED));
    transaction.put(History.DELETED, Integer.toString(number), new byte[0]);
  }

  public void deleteCopy(int number, User user, Transaction transaction) {
    PicaRecord before = stored.record();
    Holding rest =
        OwnHolding.in(before, user).without(Catalog.ownCopy(stored, number, user).number());
    PicaRecord after = PicaRecord.of(before.titleFields(), OwnHolding.replace(before, user, rest));
    transaction.put(idn(after), after, openCatalog.stamps(user).change(Change.Kind.CORRECTED));
  }
}
