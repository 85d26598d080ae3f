package picaterm.cli.subcommand;

import java.util.Optional;
import picaterm.catalog.Catalog;
import picaterm.cli.call.Call;
import picaterm.cli.call.Console;
import picaterm.cli.io.InputFile;
import picaterm.cli.line.HiddenInput;
import picaterm.cli.line.LineMode;
import picaterm.cli.line.Prompt;
import picaterm.cli.line.Script;
import picaterm.exchange.TextInput;
import picaterm.text.Message;
import picaterm.workstation.Workstation;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code picaterm run}: the workstation's commands as plain text, from a script or a terminal. */
@CommandLine.Command(name = "run")
final class RunCommand implements CatalogSubcommand {
  @Option(names = "--keep-going", descriptionKey = "option.keep-going")
  boolean keepGoing;

  @Parameters(arity = "0..1", paramLabel = "FILE", descriptionKey = "option.script")
  String script = InputFile.STDIN;

  @Override
  public boolean run(Call call) {
    try (InputFile file = InputFile.open(script, call.environment());
        Catalog catalog = call.openCatalog(Call.IfMissing.MAKE_SAMPLE)) {
      Console console = call.console();
      Workstation workstation = call.workstation(catalog);
      ProgramHosting.host(workstation, call, catalog, Message.of("workstation.who.script"));
      workstation.onProgress(console.progress());
      console.flush();
      boolean typed = script.equals(InputFile.STDIN) && call.environment().isInteractive();
      // The prompt needs the terminal in its own process.
      if (typed && call.environment().served().isEmpty()) {
        try (Prompt prompt = Prompt.open(workstation, console, call.environment().historyFile())) {
          return new LineMode(workstation, prompt, console).run();
        }
      }
      Script lines =
          new Script(
              file.name(),
              new TextInput(file.name(), file, Optional.empty()),
              console,
              keepGoing || typed);
      if (typed) {
        lines.askSecretsBy(prompt -> HiddenInput.ask(call.environment(), prompt));
      }
      return new LineMode(workstation, lines, console).run();
    }
  }
}
