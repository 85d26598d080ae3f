package picaterm.workstation;

import java.util.List;

/** {@code ende}: ends the session. */
record EndCommand(Brake cancellation) implements Command {
  @Override
  public List<String> names() {
    return List.of("ende", "end", "quit", "exit", "logoff");
  }

  @Override
  public void run(Arguments arguments) {
    arguments.end();
    cancellation.end();
  }
}
