package picaterm.cli;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picaterm.catalog.Catalog;
import picaterm.text.Message;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code picaterm import}: loads the sound records of files, and names the broken ones. */
@CommandLine.Command(name = "import")
final class ImportCommand implements Command {
  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      descriptionKey = "option.from",
      completionCandidates = FormatNames.class)
  @Nullable String from;

  @Parameters(arity = "1..*", paramLabel = "FILE", descriptionKey = "option.files")
  List<String> files = List.of();

  @Override
  public boolean run(Call call) {
    RecordFiles input = new RecordFiles(files, Optional.ofNullable(from).map(Call::format), call);
    try (Catalog catalog = call.openCatalog(Call.IfMissing.MAKE_EMPTY)) {
      Loader loader = new Loader(catalog, call.user());
      try {
        input.forEach(loader::add);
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
