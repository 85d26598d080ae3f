package picaterm.catalog.saving;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picaterm.catalog.Draft;
import picaterm.catalog.User;
import picaterm.catalog.copies.CopyRevision;
import picaterm.catalog.copies.MachineFields;
import picaterm.catalog.state.OpenCatalog;
import picaterm.pica3.Notation;
import picaterm.pica3.Pica3;
import picaterm.record.Copy;
import picaterm.record.Field;
import picaterm.record.Holding;
import picaterm.record.PicaRecord;
import picaterm.record.internal.SystemFields;
import picaterm.store.StoredRecord;
import picaterm.text.Line;
import picaterm.text.Message;

/** Carries a sound revision over to the version that someone else has saved since it was begun. */
final class Rebase {
  private final OpenCatalog openCatalog;
  private final User user;
  private final Draft newer;
  private final FieldMerge merge;

  Rebase(OpenCatalog openCatalog, Draft draft, Revision revision, StoredRecord now, User user) {
    this.openCatalog = openCatalog;
    this.user = user;
    newer = Draft.of(now);
    Holding before = draft.holding(user);
    Holding theirs = newer.holding(user);
    merge =
        new FieldMerge(
            comparable(draft.editable(user), draft),
            comparable(newer.editable(user), newer),
            comparable(withUntyped(revision.typed(), before), draft),
            number -> isExchanged(before.copy(number), theirs.copy(number)));
  }

  /**
   * A copy that was imported without an EPN gets one with its first change, and is still the same.
   */
  private static boolean isExchanged(Optional<Copy> before, Optional<Copy> now) {
    Optional<String> epn = before.flatMap(Copy::epn);
    return epn.isPresent() && !epn.equals(now.flatMap(Copy::epn));
  }

  Draft draft() {
    return newer;
  }

  /** Both changes; where they clash, the user's own. */
  String text() {
    return text(new PicaRecord(merge.fields()));
  }

  /** Both versions of each clash, one below the other. */
  List<Message> clashes() {
    return merge.clashes().stream()
        .map(clash -> Message.of("catalog.clash", side(clash.theirs()), side(clash.mine())))
        .toList();
  }

  /** What a text leaves out of its library's block stays as it was. */
  private static PicaRecord withUntyped(PicaRecord typed, Holding before) {
    Holding own =
        new Holding(typed.fields().subList(typed.titleFields().size(), typed.fields().size()));
    Holding whole = new Holding((CopyRevision.hasLocalText(own) ? own : before).localFields());
    for (Copy copy : Stream.concat(before.copies().stream(), own.copies().stream()).toList()) {
      whole = whole.with(copy);
    }
    return PicaRecord.of(typed.titleFields(), List.of(whole));
  }

  /** The fields as the editor would give them back, without those that every save changes. */
  private List<Field> comparable(PicaRecord record, Draft of) {
    PicaRecord typed =
        new Revision(
                openCatalog,
                Draft.of(of.base().orElseThrow()),
                text(withoutMachineFields(record)),
                user)
            .typed();
    return withoutMachineFields(typed).fields();
  }

  private static PicaRecord withoutMachineFields(PicaRecord record) {
    return new PicaRecord(
        record.fields().stream().filter(field -> !MachineFields.contains(field)).toList());
  }

  private String text(PicaRecord record) {
    return lines(record).collect(Collectors.joining("\n"));
  }

  private Stream<String> lines(PicaRecord record) {
    return new Pica3(openCatalog.directories())
        .show(record, Notation.PICA3, openCatalog).stream().map(Line::text);
  }

  /**
   * One side of a clash as PICA3. The record type is needed, since it decides the fields' numbers.
   */
  private Message side(List<Field> fields) {
    if (fields.isEmpty()) {
      return Message.of("catalog.clash-removed");
    }
    List<Field> shown =
        new ArrayList<>(
            fields.get(0).is(SystemFields.TYPE)
                ? List.of()
                : newer.before().fields(SystemFields.TYPE));
    int skipped = shown.size();
    shown.addAll(fields);
    List<String> type = lines(new PicaRecord(shown.subList(0, skipped))).toList();
    return Message.verbatim(
        lines(new PicaRecord(shown))
            .filter(line -> !line.isBlank() && !type.contains(line))
            .collect(Collectors.joining("\n" + " ".repeat(13))));
  }
}
