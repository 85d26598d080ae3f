package picaterm.workstation;

import java.util.List;
import java.util.Optional;
import picaterm.catalog.Draft;
import picaterm.pica3.Notation;
import picaterm.record.Copy;
import picaterm.record.Holding;
import picaterm.store.StoredRecord;
import picaterm.text.Message;
import picaterm.text.Refusal;

/** {@code e}, {@code e n}, {@code e e1}: opens the editor on a new title, authority or copy. */
final class EnterCommand implements Command {
  @Override
  public List<String> names() {
    return List.of("e", "ein", "eingabe", "enter", "\\inv");
  }

  @Override
  public void run(Session session, Arguments arguments) {
    Optional<Integer> copy = arguments.takeCopy();
    if (copy.isPresent() || arguments.takeWord("e", "e*")) {
      arguments.end();
      enterCopy(session, copy);
    } else if (arguments.takeWord("n", "2")) {
      arguments.end();
      OpenDraft.open(
          session, Draft.NEW, Notation.PICA3, Message.of("workstation.new-authority"), "005 ");
    } else {
      arguments.takeWord("t", "1");
      arguments.end();
      OpenDraft.open(
          session, Draft.NEW, Notation.PICA3, Message.of("workstation.new-title"), "0500 ");
    }
  }

  private static void enterCopy(Session session, Optional<Integer> wanted) {
    StoredRecord stored = session.record();
    if (stored.record().isAuthority()) {
      throw new Refusal("workstation.authority-has-no-copies");
    }
    Holding own = Draft.of(stored).holding(session.user());
    int free = own.freeCopyNumber();
    int number = wanted.orElse(free);
    if (own.copy(number).isPresent()) {
      throw new Refusal("workstation.copy-exists", Copy.label(number), number, free);
    }
    OpenDraft.open(
        session,
        Draft.ofCopy(stored, number),
        Notation.PICA3,
        Message.of("workstation.new-copy", Copy.label(number), stored.record().idn().orElse("")),
        Copy.label(number) + " x\n7100 ");
  }

  @Override
  public List<String> words(Session session, String arguments) {
    return Commands.continuing(arguments, List.of("t", "n", "e1", "e*"));
  }

  @Override
  public boolean opensEditor() {
    return true;
  }
}
