package picaterm.cli.subcommand;

import picaterm.catalog.Catalog;
import picaterm.cli.call.Call;
import picaterm.cli.call.Console;
import picaterm.text.Message;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

/**
 * {@code picaterm backup}: records, versions, accounts and drafts as of one moment, in one file.
 */
@CommandLine.Command(name = "backup")
final class BackupCommand implements CatalogSubcommand {
  @Parameters(paramLabel = "FILE", descriptionKey = "option.backup")
  String file = "";

  @Override
  public boolean run(Call call) {
    try (Catalog catalog = call.openCatalog(Call.IfMissing.REFUSE)) {
      Console console = call.console();
      int count = catalog.backUp(call.environment().path(file), console::warn, console.progress());
      console.tell(Message.of("cli.backed-up", count, file));
    }
    return true;
  }
}
