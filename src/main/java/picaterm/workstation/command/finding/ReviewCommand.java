package picaterm.workstation.command.finding;

import java.util.List;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.place.BackStack;
import picaterm.workstation.place.ReviewPlace;
import picaterm.workstation.session.RecordSet;
import picaterm.workstation.session.ResultSets;

/** {@code r}: lists the sets so far. */
public record ReviewCommand(ResultSets sets, BackStack backStack) implements Command {

  @Override
  public List<String> names() {
    return List.of("r", "review", "sets");
  }

  @Override
  public void run(Arguments arguments) {
    arguments.end();
    List<RecordSet> all = sets.all();
    backStack.go(new ReviewPlace(sets, all, Math.max(0, all.size() - 1)));
  }
}
