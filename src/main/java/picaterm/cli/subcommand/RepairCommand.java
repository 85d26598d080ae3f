package picaterm.cli.subcommand;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import picaterm.catalog.Check;
import picaterm.catalog.Maintenance;
import picaterm.cli.call.Call;
import picaterm.cli.call.Console;
import picaterm.cli.io.InputFile;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code picaterm repair}: mends what {@code check} finds, and keeps the damaged file. */
@CommandLine.Command(name = "repair")
final class RepairCommand implements MaintenanceSubcommand {
  @Option(names = "--from", paramLabel = "BACKUP", descriptionKey = "option.repair-from")
  @Nullable String backup;

  @Override
  public boolean run(Call call) {
    if (!call.hasCatalog()) {
      throw new Refusal("cli.no-catalog", call.folder());
    }
    if (backup != null) {
      InputFile.check(backup, call.environment());
    }
    Console console = call.console();
    Path aside = call.folderAside("damaged");
    AtomicBoolean didSomething = new AtomicBoolean();
    Check check =
        new Maintenance(
                call.folder(),
                aside,
                note -> {
                  didSomething.set(true);
                  console.tell(note);
                },
                console.progress())
            .repair(
                Optional.ofNullable(backup).map(call.environment()::path),
                call.user(),
                call.environment().clock(),
                accountLog(call));
    if (Files.exists(aside)) {
      console.tell(Message.of("cli.repaired", aside));
      if (backup == null) {
        console.tell(Message.of("cli.repaired-without-backup"));
      }
    } else if (!didSomething.get()) {
      console.tell(Message.of("cli.nothing-to-repair"));
    }
    return CheckCommand.report(check, console);
  }
}
