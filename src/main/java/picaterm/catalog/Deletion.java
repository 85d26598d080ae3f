package picaterm.catalog;

import static picaterm.catalog.Contents.idn;

import picaterm.record.Holding;
import picaterm.record.PicaRecord;
import picaterm.store.Change;
import picaterm.store.StoredRecord;
import picaterm.store.Transaction;
import picaterm.text.Refusal;

/** Deleting a record or a copy, and what protects a record from it. */
record Deletion(Contents contents, StoredRecord stored) {
  void requireAllowed() {
    int copies = CopyBar.copies(stored.record());
    if (copies > 0) {
      throw new Refusal("catalog.has-copies", copies, idn(stored.record()));
    }
    long others =
        contents.index().linkingTo(idn(stored.record())).stream()
            .filter(number -> number != stored.number())
            .count();
    if (others > 0) {
      throw new Refusal("catalog.has-links", others, idn(stored.record()));
    }
  }

  void deleteRecord(User user, Transaction transaction) {
    delete(stored.number(), contents.stamps(user), transaction);
  }

  static void delete(int number, Stamps stamps, Transaction transaction) {
    transaction.delete(number, stamps.change(Change.Kind.DELETED));
    transaction.put(History.DELETED, Integer.toString(number), new byte[0]);
  }

  void deleteCopy(int number, User user, Transaction transaction) {
    PicaRecord before = stored.record();
    Holding rest =
        OwnHolding.in(before, user).without(Catalog.ownCopy(stored, number, user).number());
    PicaRecord after = PicaRecord.of(before.titleFields(), OwnHolding.replace(before, user, rest));
    transaction.put(idn(after), after, contents.stamps(user).change(Change.Kind.CORRECTED));
  }
}
