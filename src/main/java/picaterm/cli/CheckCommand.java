package picaterm.cli;

import picaterm.catalog.Catalog;
import picaterm.catalog.Check;
import picaterm.text.Message;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code picaterm check}: verifies records, links and index. */
@CommandLine.Command(name = "check")
final class CheckCommand implements CatalogCommand {
  @Option(names = "--rebuild-index", descriptionKey = "option.rebuild-index")
  boolean rebuild;

  @Override
  public boolean run(Call call) {
    Console console = call.console();
    try (Catalog catalog = call.openCatalog(Call.IfMissing.REFUSE)) {
      Check check = catalog.verify(rebuild, console::error, console.progress());
      console.tell(
          Message.of("cli.checked", catalog.count(), check.faults(), check.outsideLinks()));
      return check.faults() == 0;
    }
  }
}
