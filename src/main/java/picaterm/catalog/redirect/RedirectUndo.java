package picaterm.catalog.redirect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picaterm.catalog.Batches;
import picaterm.catalog.Right;
import picaterm.catalog.User;
import picaterm.catalog.copies.CopyTypeRule;
import picaterm.catalog.state.OpenCatalog;
import picaterm.catalog.state.StagedBatch;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.internal.RedirectFields;
import picaterm.store.Store;
import picaterm.store.Transaction;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;

/**
 * Takes a user's last redirect back. A record that was changed since is left. No copy may be lost
 * or doubled by that: a winner that is left keeps the copies, and if the loser is left, all is.
 */
public final class RedirectUndo {
  private final OpenCatalog catalog;
  private final Store store;
  private final User user;
  private final List<String> left = new ArrayList<>();
  private final List<Message> warnings = new ArrayList<>();
  private String loser = "";
  private int restored;

  /** {@code restored} counts records, and is 0 if the loser had been changed. */
  public record Result(String loser, int restored, List<Message> warnings) {}

  private RedirectUndo(OpenCatalog catalog, User user) {
    this.catalog = catalog;
    this.user = user;
    store = catalog.store();
  }

  public static Result perform(Redirects redirects, User user, Progress progress) {
    RedirectUndo undo = new RedirectUndo(redirects.catalog(), user);
    try (StagedBatch batch = new StagedBatch(undo.catalog, user, Right.BATCH, progress)) {
      RedirectLog log = new RedirectLog(undo.store);
      String key = log.last(user).orElseThrow(() -> new Refusal("catalog.redirect.none"));
      undo.stage(log.written(key), batch);
      batch
          .commit(transaction -> transaction.remove(RedirectLog.TABLE, key))
          .ifPresent(undo.warnings::add);
    }
    return new Result(undo.loser, undo.restored, undo.warnings);
  }

  private void stage(List<Batches.Target> written, StagedBatch batch) {
    batch.stage(1, (transaction, i) -> restoreBoth(written, transaction));
    if (restored == 0) {
      return;
    }
    batch.stage(
        written.size() - 2, (transaction, i) -> restoreOrLeave(written.get(i + 2), transaction));
    if (!left.isEmpty()) {
      warnings.add(0, Message.of("catalog.redirect.undo-left", String.join(", ", left)));
    }
  }

  /** Loser and winner are judged in one step, since the copies must end up with one of them. */
  private void restoreBoth(List<Batches.Target> written, Transaction transaction) {
    loser = idn(written.get(0));
    Batches.Target winner = written.get(1);
    if (catalog.find(idn(winner)).filter(RedirectFields::isStub).isPresent()) {
      throw new Refusal("catalog.redirect.undo-later-first", loser, idn(winner));
    }
    if (!Batches.isAsLeft(store, written.get(0))) {
      warnings.add(Message.of("catalog.redirect.undo-loser-changed", loser));
      return;
    }
    PicaRecord old = before(written.get(0));
    if (!Batches.isAsLeft(store, winner)) {
      if (CopyTypeRule.copies(old) > 0) {
        warnings.add(
            Message.of("catalog.redirect.undo-copies-stay", CopyTypeRule.copies(old), idn(winner)));
      }
      old = new PicaRecord(old.titleFields());
    }
    restore(written.get(0), old, transaction);
    restoreOrLeave(winner, transaction);
  }

  private void restoreOrLeave(Batches.Target target, Transaction transaction) {
    if (Batches.isAsLeft(store, target)) {
      restore(target, before(target), transaction);
    } else {
      left.add(idn(target));
    }
  }

  private void restore(Batches.Target target, PicaRecord old, Transaction transaction) {
    PicaRecord now = store.get(target.number()).orElseThrow().record();
    for (Field field : old.fields()) {
      Optional<String> gone =
          Links.targets(field).stream()
              .filter(any -> !now.fields().contains(field))
              .filter(catalog::isDeleted)
              .findFirst();
      if (gone.isPresent()) {
        throw new Refusal("catalog.restore-target-first", gone.get());
      }
    }
    Redirects.put(now, old, catalog.stamps(user).byMachine(), transaction);
    restored++;
  }

  private PicaRecord before(Batches.Target target) {
    return store.version(target.number(), target.version() - 1).orElseThrow();
  }

  private String idn(Batches.Target target) {
    return store.idnOf(target.number()).orElse("?");
  }
}
