package picaterm.cli.subcommand;

import java.nio.file.Path;
import picaterm.catalog.Maintenance;
import picaterm.cli.call.Call;
import picaterm.cli.io.InputFile;
import picaterm.cli.line.Questions;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * {@code picaterm restore}: makes a backup the catalogue. An existing catalogue is replaced only
 * after confirmation, and is kept aside.
 */
@CommandLine.Command(name = "restore")
final class RestoreCommand implements MaintenanceSubcommand {
  @Option(names = "--force", descriptionKey = "option.force")
  boolean force;

  @Option(names = "--skip-damaged", descriptionKey = "option.skip-damaged")
  boolean skipDamaged;

  @Parameters(paramLabel = "FILE", descriptionKey = "option.backup")
  String file = "";

  @Override
  public boolean run(Call call) {
    InputFile.check(file, call.environment());
    boolean replaces = call.hasCatalog();
    if (replaces
        && !force
        && !new Questions(call).confirms(Message.of("cli.replace-catalog", call.folder()))) {
      throw new Refusal("cli.not-restored");
    }
    Path aside = call.folderAside("replaced");
    int count =
        new Maintenance(call.folder(), aside, call.console()::warn, call.console().progress())
            .restore(
                call.environment().path(file), skipDamaged, call.user().name(), accountLog(call));
    call.console().tell(Message.of("cli.restored", count, call.folder()));
    if (replaces) {
      call.console().tell(Message.of("cli.set-aside", aside));
    }
    return true;
  }
}
