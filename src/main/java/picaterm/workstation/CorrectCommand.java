package picaterm.workstation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import picaterm.catalog.Catalog;
import picaterm.catalog.Draft;
import picaterm.pica3.Notation;
import picaterm.record.Copy;
import picaterm.record.Field;
import picaterm.record.Holding;
import picaterm.record.PicaRecord;
import picaterm.store.StoredRecord;

/** {@code k [p]}, {@code k e1}: opens the editor on the record or on one of its copies. */
final class CorrectCommand implements Command {
  @Override
  public List<String> names() {
    return List.of("k", "korrigiere", "korrektur", "correct", "edit", "\\mut");
  }

  @Override
  public void run(Session session, Arguments arguments) {
    Optional<Integer> copy = arguments.takeCopy();
    Notation notation = arguments.takeWord("p") ? Notation.PICA_PLUS : Notation.PICA3;
    arguments.takeWord("d");
    arguments.end();

    StoredRecord stored = session.record();
    if (copy.isEmpty()) {
      Draft draft = Draft.of(stored);
      OpenDraft.open(session, draft, session.text(draft.editable(session.user()), notation));
      return;
    }
    // The copy's lines depend on the record's type, so it is shown with that and cut off it.
    Copy own = Catalog.ownCopy(stored, copy.get(), session.user());
    List<Field> type = stored.record().fields("002@");
    String text = session.text(PicaRecord.of(type, List.of(new Holding(own.fields()))), notation);
    OpenDraft.open(
        session,
        Draft.ofCopy(stored, own.number()),
        text.lines().skip(type.size()).collect(Collectors.joining("\n")));
  }

  @Override
  public List<String> words(Session session, String arguments) {
    return Commands.continuing(arguments, List.of("d", "p", "e1"));
  }

  @Override
  public boolean opensEditor() {
    return true;
  }
}
