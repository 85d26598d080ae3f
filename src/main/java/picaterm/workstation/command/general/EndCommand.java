package picaterm.workstation.command.general;

import java.util.List;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.session.Cancellation;

/** {@code ende}: ends the session. */
public record EndCommand(Cancellation cancellation) implements Command {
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
