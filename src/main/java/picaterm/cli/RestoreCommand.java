package picaterm.cli;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import picaterm.catalog.Catalog;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * {@code picaterm restore}: makes a backup the catalogue. One that is there is asked for, and kept.
 */
@CommandLine.Command(name = "restore")
final class RestoreCommand implements Command {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT);

  @Option(names = "--force", descriptionKey = "option.force")
  boolean force;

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
    Path aside =
        call.folder()
            .resolve("replaced-" + TIME.format(LocalDateTime.now(call.environment().clock())));
    int count = Catalog.restore(call.environment().path(file), call.folder(), aside);
    call.console().tell(Message.of("cli.restored", count, call.folder()));
    if (replaces) {
      call.console().tell(Message.of("cli.set-aside", aside));
    }
    return true;
  }
}
