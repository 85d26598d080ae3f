package picaterm.cli;

import java.util.List;
import java.util.function.Function;
import picaterm.catalog.Catalog;
import picaterm.catalog.ImportCount;
import picaterm.record.PicaRecord;
import picaterm.text.Message;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code picaterm import}: loads the sound records of files, and names the broken ones. */
@CommandLine.Command(name = "import")
final class ImportCommand implements CatalogCommand {
  @Mixin final InputOptions options = new InputOptions();

  @Option(names = "--dry-run", descriptionKey = "option.dry-run")
  boolean dryRun;

  @Parameters(arity = "1..*", paramLabel = "FILE", descriptionKey = "option.files")
  List<String> files = List.of();

  @Override
  public boolean run(Call call) {
    RecordFiles input = new RecordFiles(files, options, call);
    if (dryRun && !call.hasCatalog()) {
      load(input, batch -> new ImportCount(batch.size(), 0, 0), call);
      return input.wereSound();
    }
    try (Catalog catalog = call.openCatalog(Call.IfMissing.MAKE_EMPTY)) {
      load(
          input,
          batch -> dryRun ? catalog.tryLoad(batch, call.user()) : catalog.load(batch, call.user()),
          call);
      catalog.updateIndex(call.console().progress());
    }
    return input.wereSound();
  }

  private void load(
      RecordFiles input, Function<List<PicaRecord>, ImportCount> destination, Call call) {
    Loader loader = new Loader(destination);
    try {
      input.forEach(loader::add, call.console().progress());
      loader.flush();
    } finally {
      long all = loader.added() + loader.replaced() + loader.unchanged();
      Message counts =
          Message.of(
              "cli.import-counts",
              loader.added(),
              loader.replaced(),
              loader.unchanged(),
              input.refused());
      call.console()
          .tell(
              dryRun
                  ? Message.of("cli.would-import", all, counts)
                  : Message.of("cli.imported", all, counts));
    }
  }
}
