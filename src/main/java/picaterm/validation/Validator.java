package picaterm.validation;

import java.util.ArrayList;
import java.util.List;
import picaterm.directory.Directories;
import picaterm.pica3.LinkTargets;
import picaterm.record.PicaRecord;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.RedirectFields;
import picaterm.text.Message;

/**
 * Checks a record against its directory and the handbook. The rules that need the rest of a
 * catalogue, such as whether a link's target exists, are the catalogue's own.
 */
public final class Validator {
  private final Directories directories;
  private final PresenceRules presence = new PresenceRules();

  public Validator(Directories directories) {
    this.directories = directories;
  }

  /** All breaches at once. The targets, as far as they are known, name the terms in 1131. */
  public List<Finding> check(PicaRecord record, LinkTargets targets) {
    Inspection inspection = new Inspection(record, directories, targets);
    StructureRules.check(inspection);
    if (directories.hasForeignTitles() && RecordType.of(record).isTitle()) {
      return inspection.findings();
    }
    ValueChecks.check(inspection);
    TextRules.check(inspection);
    TypeRules.check(inspection);
    if (!AuthorityRules.isBeingRemoved(record) && !RedirectFields.isStub(record)) {
      presence.check(inspection);
      if (record.isAuthority()) {
        AuthorityRules.check(inspection);
      } else {
        TitleRules.check(inspection);
        FormTermRules.check(inspection);
      }
      if (record.isArchival()) {
        ArchiveRules.check(inspection);
      }
    }
    return inspection.findings();
  }

  /** Checks a new version. Real records break the handbook, so an old fault is only a warning. */
  public List<Finding> checkChange(PicaRecord before, PicaRecord after, LinkTargets targets) {
    List<Message> old = new ArrayList<>();
    if (!before.fields().isEmpty()) {
      check(before, targets).forEach(finding -> old.add(finding.message()));
    }
    List<Finding> findings = new ArrayList<>();
    for (Finding finding : check(after, targets)) {
      findings.add(old.remove(finding.message()) ? finding.asWarning() : finding);
    }
    return findings;
  }
}
