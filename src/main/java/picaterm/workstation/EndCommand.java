package picaterm.workstation;

import java.util.List;

/** {@code ende}: ends the session. */
final class EndCommand implements Command {
  @Override
  public List<String> names() {
    return List.of("ende", "end", "quit", "exit", "logoff");
  }

  @Override
  public void run(Session session, Arguments arguments) {
    arguments.end();
    session.brake().end();
  }
}
