package picaterm.workstation;

import java.util.List;
import java.util.stream.IntStream;
import picaterm.text.Message;

/** {@code sav [sN] [n-m]}: adds records to the save set S0. */
final class SaveSetCommand implements Command {
  @Override
  public List<String> names() {
    return List.of("sav", "save", "speichere", "sp");
  }

  @Override
  public void run(Session session, Arguments arguments) {
    IntStream chosen =
        arguments
            .takeRecords(session)
            .map(RecordSet::records)
            .orElseGet(() -> IntStream.of(session.record().number()));
    arguments.end();
    session.sets().setSaved(IntStream.concat(session.sets().saved().records(), chosen));
    session.replies().inform(Message.of("workstation.hits", session.sets().saved().size(), 0));
  }
}
