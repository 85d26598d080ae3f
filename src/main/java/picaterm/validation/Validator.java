package picaterm.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import picaterm.directory.Directories;
import picaterm.directory.Profile;
import picaterm.pica3.LinkTargets;
import picaterm.record.PicaRecord;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.RedirectFields;
import picaterm.text.Message;
import picaterm.text.internal.Internal;

/**
 * Checks a record against its directory and the handbook. The rules that need the rest of a
 * catalogue, such as whether a link's target exists, are the catalogue's own.
 */
public final class Validator {
  private final Directories directories;
  private final PresenceRules profilePresence;
  private final SlipRules profileSlips;
  private final PresenceRules presence = new PresenceRules();
  private final SlipRules slips = new SlipRules();
  private final OldData oldData = OldData.packed();

  public Validator(Directories directories) {
    this.directories = directories;
    profilePresence = new PresenceRules(directories.profile());
    profileSlips = new SlipRules(directories.profile());
  }

  /**
   * All breaches of an existing record at once. What the real system holds in numbers, such as a
   * bare code in 1131, is only a warning. The targets, as far as they are known, name the terms in
   * 1131.
   */
  public List<Finding> check(PicaRecord record, LinkTargets targets) {
    return check(record, targets, oldData);
  }

  private List<Finding> check(PicaRecord record, LinkTargets targets, OldData tolerated) {
    Inspection inspection = new Inspection(record, directories, targets, tolerated);
    StructureRules.check(inspection);
    AvramRules.check(inspection);
    TextRules.checkInvisible(inspection);
    // Without a type, a record is a title as soon as the directory can demand one.
    boolean title =
        RecordType.of(record).isTitle()
            || (record.type().isEmpty() && directories.profile() != Profile.DNB);
    if (directories.hasForeignTitles() && title) {
      if (directories.profile() != Profile.DNB && !RedirectFields.isStub(record)) {
        ValueChecks.check(inspection);
        profileSlips.check(inspection);
        profilePresence.check(inspection);
      }
      return inspection.findings();
    }
    ValueChecks.check(inspection);
    TextRules.check(inspection);
    slips.check(inspection);
    TypeRules.check(inspection);
    if (!AuthorityRules.isBeingRemoved(record) && !RedirectFields.isStub(record)) {
      presence.check(inspection);
      if (record.isAuthority()) {
        AuthorityRules.check(inspection);
      } else {
        TitleRules.check(inspection);
        CodedTermRules.check(inspection);
        FormTermRules.check(inspection);
      }
      if (record.isArchival()) {
        ArchiveRules.check(inspection);
      }
    }
    return inspection.findings();
  }

  /**
   * Checks a new version. Real records break the handbook, so a fault that it had before is only a
   * warning. What is newly typed is held to every rule.
   */
  public List<Finding> checkChange(PicaRecord before, PicaRecord after, LinkTargets targets) {
    return checkChange(before, after, targets, old -> {});
  }

  /** The same, and tells which of the findings the record had before. */
  @Internal
  public List<Finding> checkChange(
      PicaRecord before, PicaRecord after, LinkTargets targets, Consumer<Message> inherited) {
    List<Finding> findings = check(after, targets, OldData.NONE);
    if (findings.isEmpty() || before.fields().isEmpty()) {
      return findings;
    }
    List<Message> old = new ArrayList<>();
    check(before, targets, OldData.NONE).forEach(finding -> old.add(finding.message()));
    for (int i = 0; i < findings.size(); i++) {
      Finding finding = findings.get(i);
      if (old.remove(finding.message())) {
        findings.set(i, finding.asWarning());
        inherited.accept(finding.message());
      }
    }
    return findings;
  }
}
