package picaterm.cli;

import picaterm.text.Message;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

/** {@code picaterm}: the full-screen workstation, and the table of the other calls. */
@CommandLine.Command(
    name = "picaterm",
    subcommands = {RunCommand.class, InitCommand.class, ImportCommand.class, ExportCommand.class})
final class ScreenCommand implements Command {
  @Mixin final CommonOptions options = new CommonOptions();

  @Override
  public boolean run(Call call) {
    throw new WrongCall(Message.of("cli.no-terminal"));
  }
}
