package picaterm.cli.subcommand;

import java.time.Clock;
import java.util.List;
import java.util.function.BooleanSupplier;
import picaterm.catalog.Catalog;
import picaterm.catalog.ImportCount;
import picaterm.catalog.ImportUndo;
import picaterm.catalog.transfer.RowImport;
import picaterm.cli.call.Call;
import picaterm.cli.call.WrongCall;
import picaterm.cli.io.BatchLoader;
import picaterm.cli.io.InputOptions;
import picaterm.cli.io.RecordFiles;
import picaterm.cli.io.TemporaryFolder;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * {@code picaterm import}: loads the sound records of files and names the broken ones, or takes the
 * last import back.
 */
@CommandLine.Command(name = "import")
final class ImportCommand implements CatalogSubcommand {
  @Mixin final InputOptions options = new InputOptions();

  @Option(names = "--dry-run", descriptionKey = "option.dry-run")
  boolean dryRun;

  @Option(names = "--undo", descriptionKey = "option.undo")
  boolean undo;

  @Option(names = "--replace", descriptionKey = "option.replace")
  boolean replace;

  @Option(names = "--update", descriptionKey = "option.update")
  boolean update;

  @Parameters(arity = "0..*", paramLabel = "FILE", descriptionKey = "option.files")
  List<String> files = List.of();

  @Override
  public boolean run(Call call) {
    if (undo) {
      return undo(call);
    }
    if (files.isEmpty()) {
      throw new WrongCall(Message.of("cli.missing", "FILE"));
    }
    call.followCatalog();
    RecordFiles input = new RecordFiles(files, options, call, update);
    if (dryRun && !call.hasCatalog()) {
      try (TemporaryFolder empty = TemporaryFolder.make()) {
        Clock clock = call.environment().clock();
        Catalog.create(empty.folder(), call.directories().profile(), List.of(), call.user(), clock);
        try (Catalog catalog =
            Catalog.open(empty.folder(), call.directories(), clock, Progress.NONE)) {
          load(input, catalog, call);
        }
      }
      return input.wereSound();
    }
    try (Catalog catalog = call.openCatalog(Call.IfMissing.MAKE_EMPTY)) {
      return indexed(
          catalog,
          call,
          () -> {
            load(input, catalog, call);
            return input.wereSound();
          });
    }
  }

  private boolean undo(Call call) {
    if (!files.isEmpty() || replace || update || options.isAnyGiven()) {
      throw new WrongCall(Message.of("catalog.undo-reads-no-file"));
    }
    try (Catalog catalog = call.openCatalog(Call.IfMissing.REFUSE)) {
      ImportUndo last = catalog.lastImport(call.user(), call.console()::warn);
      Progress progress = call.console().progress();
      return indexed(
          catalog,
          call,
          () -> {
            ImportUndo.Count count = dryRun ? last.trial(progress) : last.perform(progress);
            Message counts =
                Message.of("catalog.undo-counts", count.deleted(), count.restored(), count.left());
            call.console()
                .tell(
                    dryRun
                        ? Message.of("catalog.would-undo", count.origin(), counts)
                        : Message.of("catalog.undone", count.origin(), counts));
            return count.damaged() == 0;
          });
    }
  }

  /** Does the work and lets the index follow, also if the work fails. */
  private static boolean indexed(Catalog catalog, Call call, BooleanSupplier work) {
    boolean fine;
    try {
      fine = work.getAsBoolean();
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
    return fine;
  }

  private void load(RecordFiles input, Catalog catalog, Call call) {
    BatchLoader loader =
        new BatchLoader(catalog, call, new RowImport.Mode(update, replace, dryRun));
    try (loader) {
      input.forEach(loader, call.console().progress());
    } finally {
      report(loader.count(), input, call);
      loader.remarks().forEach(call.console()::tell);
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
