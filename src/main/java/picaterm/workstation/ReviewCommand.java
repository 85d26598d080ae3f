package picaterm.workstation;

import java.util.List;

/** {@code r}: lists the sets so far. */
record ReviewCommand(Sets sets, Trail backStack) implements Command {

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
