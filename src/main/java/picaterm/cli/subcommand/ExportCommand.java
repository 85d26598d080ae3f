package picaterm.cli.subcommand;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picaterm.catalog.Catalog;
import picaterm.catalog.archive.Estates;
import picaterm.catalog.archive.FindingAidOrder;
import picaterm.cli.call.Call;
import picaterm.cli.io.OutputOptions;
import picaterm.exchange.Format;
import picaterm.exchange.RecordWriter;
import picaterm.exchange.Surroundings;
import picaterm.exchange.Table;
import picaterm.search.Hits;
import picaterm.search.Scope;
import picaterm.search.SearchContext;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code picaterm export}: writes records in the order in which they entered the catalogue. */
@CommandLine.Command(name = "export")
final class ExportCommand implements CatalogSubcommand {
  @Mixin final OutputOptions output = new OutputOptions();

  @Option(names = "--query", paramLabel = "QUERY", descriptionKey = "option.query")
  @Nullable String query;

  @Override
  public boolean run(Call call) {
    Format format = output.check();
    try (Catalog catalog = call.openCatalog(Call.IfMissing.REFUSE)) {
      Optional<Hits> hits = Optional.ofNullable(query).map(text -> catalog.find(text, call.user()));
      if (query != null) {
        catalog
            .browser(
                new SearchContext(
                    set -> Optional.empty(), Scope.ALL, call.user().iln(), () -> false))
            .notices(query)
            .forEach(call.console()::warn);
      }
      Surroundings surroundings =
          new Surroundings(
              catalog.directories(),
              catalog.targets(),
              call.settings().language(),
              1,
              hits.map(Hits::size).orElse(catalog.count()));
      List<Message> damage = new ArrayList<>();
      int[] numbers = catalog.inOrderOfEntry(hits);
      Function<int[], OutputOptions.Records> records =
          chosen ->
              receiver -> {
                catalog.export(chosen, receiver, damage::add, output.progress(call));
                return true;
              };
      boolean written;
      if (format.isOneEstate()) {
        Estates estates = Estates.of(catalog, numbers, damage::add);
        Optional<Path> folder = output.folder(call, estates.all().size());
        estates.rehearse(
            catalog,
            out ->
                new RecordWriter(
                    format,
                    out,
                    surroundings,
                    new Table(Table.USUAL_COLUMNS, false, ','),
                    call.agency()),
            output.progress(call));
        estates.remark().ifPresent(call.console()::warn);
        written = true;
        for (Estates.Estate estate : estates.all()) {
          OutputOptions.Records tree = records.apply(estate.numbers());
          written &=
              folder.isEmpty()
                  ? output.write(call, surroundings, tree)
                  : output.write(call, surroundings, tree, fileIn(folder.get(), estate, format));
        }
      } else {
        written =
            output.write(
                call,
                surroundings,
                records.apply(FindingAidOrder.forFormat(format, catalog, numbers)));
      }
      damage.stream().distinct().forEach(call.console()::error);
      return written && damage.isEmpty();
    }
  }

  private static String fileIn(Path folder, Estates.Estate estate, Format format) {
    try {
      return Files.createDirectories(folder)
          .resolve(estate.fileName() + "." + format.ending())
          .toString();
    } catch (IOException e) {
      throw Refusal.ofFile(folder, e);
    }
  }
}
