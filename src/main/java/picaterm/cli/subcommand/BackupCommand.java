package picaterm.cli.subcommand;

import java.util.concurrent.atomic.AtomicBoolean;
import picaterm.catalog.Catalog;
import picaterm.cli.call.Call;
import picaterm.cli.call.Console;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;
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
      AtomicBoolean gone = new AtomicBoolean();
      call.environment().served().ifPresent(it -> it.caller().onDismissal(() -> gone.set(true)));
      Progress progress =
          (job, done, total) -> {
            if (gone.get()) {
              throw new Refusal("cli.backup-stopped", file);
            }
            console.progress().report(job, done, total);
          };
      int count = catalog.backUp(call.environment().path(file), console::warn, progress);
      console.tell(Message.of("cli.backed-up", count, file));
    }
    return true;
  }
}
