package picaterm.cli.subcommand;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picaterm.catalog.Catalog;
import picaterm.cli.call.Call;
import picaterm.cli.io.OutputOptions;
import picaterm.exchange.Format;
import picaterm.exchange.Surroundings;
import picaterm.search.Hits;
import picaterm.search.Scope;
import picaterm.search.SearchContext;
import picaterm.text.Message;
import picaterm.workstation.FindingAid;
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
      boolean written =
          output.write(
              call,
              surroundings,
              receiver -> {
                int[] numbers = catalog.inOrderOfEntry(hits);
                catalog.export(
                    format.isFindingAid() ? FindingAid.order(catalog, numbers) : numbers,
                    receiver,
                    damage::add,
                    output.progress(call));
                return true;
              });
      damage.forEach(call.console()::error);
      return written && damage.isEmpty();
    }
  }
}
