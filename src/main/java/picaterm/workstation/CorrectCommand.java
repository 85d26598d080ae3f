package picaterm.workstation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import picaterm.catalog.Catalog;
import picaterm.catalog.Draft;
import picaterm.pica3.Notation;
import picaterm.record.Copy;
import picaterm.record.Holding;
import picaterm.record.PicaRecord;
import picaterm.store.StoredRecord;
import picaterm.text.Line;
import picaterm.text.Message;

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
    String idn = stored.record().idn().orElse("");
    if (copy.isEmpty()) {
      Draft draft = Draft.of(stored);
      String text = text(lines(session, draft.editable(session.user()), notation));
      OpenDraft.open(session, draft, notation, Message.of("workstation.correction", idn), text);
      return;
    }
    // The copy's lines depend on the record's type, so it is shown with the title and cut off it.
    PicaRecord title = new PicaRecord(stored.record().titleFields());
    Copy own = Catalog.ownCopy(stored, copy.get(), session.user());
    List<Line> lines =
        lines(session, PicaRecord.of(title.fields(), List.of(new Holding(own.fields()))), notation);
    OpenDraft.open(
        session,
        Draft.ofCopy(stored, own.number()),
        notation,
        Message.of("workstation.copy-correction", Copy.label(own.number()), idn),
        text(lines.subList(lines(session, title, notation).size(), lines.size())));
  }

  private static List<Line> lines(Session session, PicaRecord record, Notation notation) {
    return session.pica3().show(record, notation, session.catalog().targets());
  }

  private static String text(List<Line> lines) {
    return lines.stream().map(Line::text).collect(Collectors.joining("\n"));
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
