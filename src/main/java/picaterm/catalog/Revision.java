package picaterm.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import picaterm.directory.Directories;
import picaterm.pica3.FieldOrder;
import picaterm.pica3.Reading;
import picaterm.pica3.TypedField;
import picaterm.record.Copy;
import picaterm.record.Diagnostic;
import picaterm.record.Field;
import picaterm.record.Holding;
import picaterm.record.Level;
import picaterm.record.PicaRecord;
import picaterm.text.Message;

/** An editor's text, read, on its way to becoming the next version of a record. */
final class Revision {
  private final Draft draft;
  private final Reading reading;
  private final User user;
  private final Directories directories;
  private final PicaRecord title;
  private final Holding typedHolding;

  Revision(Draft draft, Reading reading, User user, Directories directories) {
    this.draft = draft;
    this.reading = reading;
    this.user = user;
    this.directories = directories;
    PicaRecord typed = new PicaRecord(reading.fields().stream().map(TypedField::field).toList());
    List<Field> old = draft.before().titleFields();
    title =
        new PicaRecord(
            draft.copy().isPresent()
                ? old
                : FieldOrder.arrange(old, MachineFields.restore(typed.titleFields(), old)));
    typedHolding =
        new Holding(
            typed.fields().stream().filter(field -> field.tag().level() != Level.TITLE).toList());
  }

  /** Everything that is wrong with the text, in the order of its lines. */
  List<Diagnostic> faults() {
    List<Diagnostic> faults = new ArrayList<>(reading.faults());
    faults.addAll(
        MachineFields.check(
            reading.fields(), draft.editable(user).fields(), directories.forType(title.type())));
    if (draft.copy().isPresent()) {
      faults.addAll(strangersInCopy(draft.copy().getAsInt()));
    } else if (title.type().isEmpty()
        && (draft.base().isEmpty() || !draft.before().type().isEmpty())) {
      faults.add(Diagnostic.error(1, 1, Message.of("catalog.type-missing")));
    }
    faults.sort(Diagnostic.BY_PLACE);
    return faults;
  }

  private List<Diagnostic> strangersInCopy(int number) {
    Message only = Message.of("catalog.only-this-copy", Copy.label(number));
    if (reading.fields().isEmpty() && reading.faults().isEmpty()) {
      return List.of(Diagnostic.error(1, 1, only));
    }
    return reading.fields().stream()
        .filter(
            each ->
                each.field().tag().level() != Level.COPY || each.field().tag().number() != number)
        .map(each -> Diagnostic.error(each.line(), 1, only))
        .toList();
  }

  /** Leaving a copy out of the text does not delete it; the user is told so. */
  List<Message> remarks() {
    return OwnHolding.in(draft.before(), user).copies().stream()
        .filter(copy -> draft.copy().isEmpty() && typedHolding.copy(copy.number()).isEmpty())
        .map(copy -> Message.of("catalog.copy-kept", Copy.label(copy.number()), copy.number()))
        .toList();
  }

  /** The record to store. It equals the one before if the text changes nothing. */
  PicaRecord result(Stamps stamps, Supplier<String> nextIdn, Supplier<String> nextEpn) {
    PicaRecord before = draft.before();
    PicaRecord stamped =
        draft.base().isPresent()
            ? stamps.corrected(before, title)
            : stamps.complete(numbered(nextIdn.get()));
    Holding old = OwnHolding.in(before, user);
    Holding own = new CopyRevision(stamps, nextEpn).revise(old, typedHolding);
    return own.equals(old) && stamped.fields().equals(before.titleFields())
        ? before
        : PicaRecord.of(stamped.fields(), OwnHolding.replace(before, user, own));
  }

  private PicaRecord numbered(String idn) {
    PicaRecord numbered = title.with(Field.of("003@", '0', idn));
    return numbered.isArchival()
        ? numbered.with(Field.of("007G", 'a', "DNB").and('0', idn))
        : numbered;
  }
}
