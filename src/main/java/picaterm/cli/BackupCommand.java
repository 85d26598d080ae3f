package picaterm.cli;

import picaterm.catalog.Catalog;
import picaterm.text.Message;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

/**
 * {@code picaterm backup}: records, versions, accounts and drafts as of one moment, in one file.
 */
@CommandLine.Command(name = "backup")
final class BackupCommand implements CatalogCommand {
  @Parameters(paramLabel = "FILE", descriptionKey = "option.backup")
  String file = "";

  @Override
  public boolean run(Call call) {
    try (Catalog catalog = call.openCatalog(Call.IfMissing.REFUSE)) {
      Console console = call.console();
      int count = catalog.backUp(call.environment().path(file), console::error, console.progress());
      console.tell(Message.of("cli.backed-up", count, file));
    }
    return true;
  }
}
