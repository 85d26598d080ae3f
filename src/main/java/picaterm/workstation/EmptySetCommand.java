package picaterm.workstation;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import picaterm.text.Message;
import picaterm.text.Refusal;

/** {@code del s0 [n]}: empties the save set, or takes one record out of it. */
final class EmptySetCommand implements Command {
  @Override
  public List<String> names() {
    return List.of("del");
  }

  @Override
  public void run(Session session, Arguments arguments) {
    if (!arguments.takeWord("s0", "set0")) {
      throw new Refusal("workstation.only-save-set");
    }
    Optional<Integer> nr = arguments.takeNumber();
    arguments.end();
    RecordSet old = session.sets().saved();
    Optional<Integer> taken = nr.flatMap(each -> new Cursor(old, 0).at(each).record());
    session
        .sets()
        .setSaved(
            taken
                .map(gone -> old.records().filter(number -> number != gone))
                .orElse(IntStream.empty()));
    session.replies().inform(Message.of("workstation.hits", session.sets().saved().size(), 0));
    if (session.trail().place().cursor().filter(cursor -> cursor.set().equals(old)).isPresent()) {
      session.trail().replace(new ListPlace(new Cursor(session.sets().saved(), 0)));
    }
  }

  @Override
  public List<String> words(Session session, String arguments) {
    return Commands.continuing(arguments, List.of("s0"));
  }
}
