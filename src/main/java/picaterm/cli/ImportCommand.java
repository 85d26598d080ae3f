package picaterm.cli;

import java.util.List;
import picaterm.catalog.Catalog;
import picaterm.text.Message;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code picaterm import}: loads the sound records of files, and names the broken ones. */
@CommandLine.Command(name = "import")
final class ImportCommand implements Command {
  @Mixin final InputOptions options = new InputOptions();

  @Parameters(arity = "1..*", paramLabel = "FILE", descriptionKey = "option.files")
  List<String> files = List.of();

  @Override
  public boolean run(Call call) {
    RecordFiles input = new RecordFiles(files, options, call);
    try (Catalog catalog = call.openCatalog(Call.IfMissing.MAKE_EMPTY)) {
      Loader loader = new Loader(catalog, call.user());
      try {
        input.forEach(loader::add, call.console().progress());
        loader.flush();
      } finally {
        call.console()
            .tell(
                Message.of(
                    "cli.imported",
                    loader.added() + loader.replaced() + loader.unchanged(),
                    loader.added(),
                    loader.replaced(),
                    loader.unchanged(),
                    input.refused()));
      }
      catalog.updateIndex(call.console().progress());
    }
    return input.wereSound();
  }
}
