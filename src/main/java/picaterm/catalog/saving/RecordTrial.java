package picaterm.catalog.saving;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picaterm.catalog.Batches;
import picaterm.catalog.Draft;
import picaterm.catalog.User;
import picaterm.catalog.state.OpenCatalog;
import picaterm.pica3.LinkTargets;
import picaterm.pica3.Reading;
import picaterm.record.Diagnostic;
import picaterm.store.StoredRecord;
import picaterm.text.Message;

/** Tries a new text on one record, and stores nothing. Several may run side by side. */
public final class RecordTrial {
  private final OpenCatalog catalog;
  private final StoredRecord stored;
  private final User user;
  private final TargetLookUps targets;
  private Optional<CheckedContent> content = Optional.empty();

  public RecordTrial(OpenCatalog catalog, StoredRecord stored, User user) {
    this.catalog = catalog;
    this.stored = stored;
    this.user = user;
    targets = new TargetLookUps(catalog);
  }

  public StoredRecord stored() {
    return stored;
  }

  /** The targets with which the record's text is to be made. */
  public LinkTargets targets() {
    return targets;
  }

  public Batches.Trial run(String oldText, String newText) {
    Revision revision = revision(newText);
    List<Message> errors = new ArrayList<>();
    List<Message> warnings = new ArrayList<>();
    List<Message> inherited = new ArrayList<>();
    for (Diagnostic fault : revision.faults(inherited::add)) {
      (fault.isError() ? errors : warnings).add(fault.message());
    }
    // The validator knows its own old findings. For any other warning the old text has to be read.
    List<Message> others = new ArrayList<>(warnings);
    inherited.forEach(others::remove);
    if (others.isEmpty()) {
      warnings.clear();
    } else {
      revision(oldText).faults().forEach(old -> warnings.remove(old.message()));
    }
    warnings.addAll(revision.remarks());
    return outcome(revision, errors, warnings);
  }

  /**
   * The trial of an excerpt's new text, for a record that is not shown. Its errors are in no order.
   * Empty if there is text that would not be stored, which the whole text's trial has to quote.
   */
  public Optional<Batches.Trial> runWithoutWarnings(Excerpt excerpt, String newText) {
    Revision revision = new Revision(catalog, Draft.of(stored), excerpt, newText, user, targets);
    List<Message> errors = new ArrayList<>();
    for (Diagnostic fault : revision.faults()) {
      if (fault.isError()) {
        errors.add(fault.message());
      } else if (Reading.quotesUnstoredText(fault.message())) {
        return Optional.empty();
      }
    }
    return Optional.of(outcome(revision, errors, List.of()));
  }

  private Batches.Trial outcome(Revision revision, List<Message> errors, List<Message> warnings) {
    boolean changes = revision.changesAnything();
    content = changes && errors.isEmpty() ? revision.checkedContent() : Optional.empty();
    return new Batches.Trial(changes, errors, warnings);
  }

  Optional<CheckedContent> content() {
    return content;
  }

  private Revision revision(String text) {
    return new Revision(catalog, Draft.of(stored), text, user, List.of(), targets);
  }
}
