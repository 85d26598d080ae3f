package picaterm.cli.subcommand;

import picaterm.catalog.Catalog;
import picaterm.catalog.Check;
import picaterm.cli.call.Call;
import picaterm.cli.call.Console;
import picaterm.text.Message;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code picaterm check}: verifies records, links, side tables and index. */
@CommandLine.Command(name = "check")
final class CheckCommand implements CatalogSubcommand {
  @Option(names = "--rebuild-index", descriptionKey = "option.rebuild-index")
  boolean rebuild;

  @Override
  public boolean run(Call call) {
    Console console = call.console();
    try (Catalog catalog = call.openCatalog(Call.IfMissing.REFUSE)) {
      return report(catalog.verify(rebuild, console::error, console.progress()), console);
    }
  }

  /** Sums a check up, and returns whether it has passed. */
  static boolean report(Check check, Console console) {
    console.tell(Message.of("cli.checked", check.count(), check.faults(), check.outsideLinks()));
    if (check.faults() > 0) {
      console.tell(Message.of("cli.see-repair"));
    }
    return check.faults() == 0;
  }
}
