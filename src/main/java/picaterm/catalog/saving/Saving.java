package picaterm.catalog.saving;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picaterm.catalog.Conflict;
import picaterm.catalog.Draft;
import picaterm.catalog.Reciprocal;
import picaterm.catalog.SaveResult;
import picaterm.catalog.User;
import picaterm.catalog.redirect.Stubs;
import picaterm.catalog.state.OpenCatalog;
import picaterm.pica3.Reading;
import picaterm.record.Diagnostic;
import picaterm.record.PicaRecord;
import picaterm.record.internal.RedirectFields;
import picaterm.store.Change;
import picaterm.store.StoredRecord;
import picaterm.text.Message;

/** One save: checks the text, joins it with what others have saved meanwhile, and stores it. */
public record Saving(OpenCatalog openCatalog, User user) {
  public SaveResult save(Draft draft, String text) {
    // The next running shelfmark comes from the index, so it must first catch up with any running
    // import.
    var unused = openCatalog.indexChange();
    Optional<StoredRecord> now = draft.base().map(openCatalog::present);
    Optional<PicaRecord> stub = now.map(StoredRecord::record).filter(RedirectFields::isStub);
    if (stub.isPresent()) {
      throw new Conflict(
          Message.of(
              "catalog.redirect.stub",
              OpenCatalog.idn(stub.get()),
              Stubs.target(stub.get()).orElse("?")));
    }
    Revision revision = new Revision(openCatalog, draft, text, user);
    if (revision.shelfmark().isPresent()) {
      openCatalog.batchTurn().requireKnownShelfmarks();
    }
    List<Diagnostic> faults = revision.faults();
    if (faults.stream().anyMatch(Diagnostic::isError)) {
      return new SaveResult.Rejected(faults);
    }
    List<Message> remarks = new ArrayList<>(revision.remarks());
    if (now.isEmpty() || now.get().version() == draft.base().orElseThrow().version()) {
      return store(draft, revision, faults, remarks);
    }
    Rebase rebase = new Rebase(openCatalog, draft, revision, now.get(), user);
    Revision merged = new Revision(openCatalog, rebase.draft(), rebase.text(), user);
    List<Message> clashes = new ArrayList<>(rebase.clashes());
    if (clashes.isEmpty()) {
      merged.faults().stream()
          .filter(Diagnostic::isError)
          .forEach(fault -> clashes.add(Message.of("catalog.merge-fault", fault.message())));
    }
    Message changed = openCatalog.changedMeanwhile(now.get());
    if (!clashes.isEmpty()) {
      throw new Conflict(
          changed, clashes, Optional.of(new Conflict.Joined(rebase.draft(), rebase.text())));
    }
    // The joined text is written anew, and no longer holds what saving leaves out.
    faults.stream()
        .map(Diagnostic::message)
        .filter(Reading::quotesUnstoredText)
        .forEach(remarks::add);
    remarks.add(Message.of("catalog.merged", changed));
    return store(rebase.draft(), merged, merged.faults(), remarks);
  }

  private SaveResult store(
      Draft draft, Revision revision, List<Diagnostic> warnings, List<Message> remarks) {
    Change.Kind kind = draft.base().isPresent() ? Change.Kind.CORRECTED : Change.Kind.ENTERED;
    StoredRecord saved =
        openCatalog.transact(
            transaction -> revision.store(openCatalog.stamps(user), kind, transaction));
    Optional<Message> indexBehind = openCatalog.indexChange();
    indexBehind.ifPresent(remarks::add);
    if (draft.base().isEmpty() && indexBehind.isEmpty()) {
      new DuplicateWarning(openCatalog, saved, user).warning().ifPresent(remarks::add);
    }
    return new SaveResult.Saved(
        saved,
        warnings,
        remarks,
        Reciprocal.calledFor(draft.before(), saved.record(), openCatalog));
  }
}
