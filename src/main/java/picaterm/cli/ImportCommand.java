package picaterm.cli;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import picaterm.catalog.Catalog;
import picaterm.catalog.ImportCount;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;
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
      AtomicInteger count = new AtomicInteger();
      input.forEach(record -> count.incrementAndGet(), call.console().progress());
      report(new ImportCount(count.get(), 0, 0), input, call);
      return input.wereSound();
    }
    try (Catalog catalog = call.openCatalog(Call.IfMissing.MAKE_EMPTY)) {
      try {
        load(input, catalog, call);
      } catch (RuntimeException | Error failed) {
        // A server goes on, and its users must find what was stored until now.
        try {
          catalog.updateIndex(Progress.NONE);
        } catch (Refusal too) {
          failed.addSuppressed(too);
        }
        throw failed;
      }
      catalog.updateIndex(call.console().progress());
    }
    return input.wereSound();
  }

  private void load(RecordFiles input, Catalog catalog, Call call) {
    Loader loader = new Loader(catalog, call, dryRun);
    try (loader) {
      input.forEach(loader::add, call.console().progress());
      loader.finish();
    } finally {
      report(loader.count(), input, call);
    }
  }

  private void report(ImportCount count, RecordFiles input, Call call) {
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
