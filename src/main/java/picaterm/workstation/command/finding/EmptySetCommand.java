package picaterm.workstation.command.finding;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.place.BackStack;
import picaterm.workstation.place.ListPlace;
import picaterm.workstation.session.CommandWord;
import picaterm.workstation.session.RecordSet;
import picaterm.workstation.session.Replies;
import picaterm.workstation.session.ResultSets;
import picaterm.workstation.session.SetCursor;

/** {@code del s0 [n]}: empties the save set, or takes one record out of it. */
public record EmptySetCommand(ResultSets sets, Replies replies, BackStack backStack)
    implements Command {
  @Override
  public List<String> names() {
    return List.of("del");
  }

  @Override
  public void run(Arguments arguments) {
    if (!arguments.takeWord("s0", "set0")) {
      throw new Refusal("workstation.only-save-set");
    }
    Optional<Integer> nr = arguments.takeNumber();
    arguments.end();
    RecordSet old = sets.saved();
    Optional<Integer> taken = nr.flatMap(each -> new SetCursor(old, 0).at(each).record());
    sets.setSaved(
        taken
            .map(gone -> old.records().filter(number -> number != gone))
            .orElse(IntStream.empty()));
    replies.inform(Message.of("workstation.hits", sets.saved().size(), 0));
    if (backStack.place().cursor().filter(cursor -> cursor.set().equals(old)).isPresent()) {
      backStack.replace(new ListPlace(new SetCursor(sets.saved(), 0)));
    }
  }

  @Override
  public List<String> words(String arguments) {
    return CommandWord.continuing(arguments, List.of("s0"));
  }
}
