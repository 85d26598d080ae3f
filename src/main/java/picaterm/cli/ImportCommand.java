package picaterm.cli;

import com.google.common.collect.Streams;
import java.util.Iterator;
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
      load(
          input,
          portions -> new ImportCount(Streams.stream(portions).mapToInt(List::size).sum(), 0, 0),
          call);
      return input.wereSound();
    }
    try (Catalog catalog = call.openCatalog(Call.IfMissing.MAKE_EMPTY)) {
      load(
          input,
          portions ->
              dryRun ? catalog.tryLoad(portions, call.user()) : catalog.load(portions, call.user()),
          call);
      catalog.updateIndex(call.console().progress());
    }
    return input.wereSound();
  }

  private void load(
      RecordFiles input, Function<Iterator<List<PicaRecord>>, ImportCount> destination, Call call) {
    Loader loader = new Loader(destination);
    try (loader) {
      input.forEach(loader::add, call.console().progress());
      loader.finish();
    } finally {
      ImportCount count = loader.count();
      long all = (long) count.added() + count.replaced() + count.unchanged();
      Message counts =
          Message.of(
              "cli.import-counts",
              count.added(),
              count.replaced(),
              count.unchanged(),
              input.refused());
      call.console()
          .tell(
              dryRun
                  ? Message.of("cli.would-import", all, counts)
                  : Message.of("cli.imported", all, counts));
    }
  }
}
