package picaterm.workstation.command.finding;

import java.util.List;
import java.util.stream.IntStream;
import picaterm.text.Message;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.place.Selection;
import picaterm.workstation.session.RecordSet;
import picaterm.workstation.session.Replies;
import picaterm.workstation.session.ResultSets;

/** {@code sav [sN] [n-m]}: adds records to the save set S0. */
public record SaveSetCommand(ResultSets sets, Replies replies, Selection selection)
    implements Command {
  @Override
  public List<String> names() {
    return List.of("sav", "save", "speichere", "sp");
  }

  @Override
  public void run(Arguments arguments) {
    IntStream chosen =
        arguments
            .takeRecords(sets, selection)
            .map(RecordSet::records)
            .orElseGet(() -> IntStream.of(selection.record().number()));
    arguments.end();
    sets.setSaved(IntStream.concat(sets.saved().records(), chosen));
    replies.inform(Message.of("workstation.hits", sets.saved().size(), 0));
  }
}
