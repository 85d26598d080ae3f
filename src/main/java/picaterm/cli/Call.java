package picaterm.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picaterm.catalog.Catalog;
import picaterm.catalog.User;
import picaterm.directory.Directories;
import picaterm.exchange.Format;
import picaterm.exchange.Sample;
import picaterm.record.PicaRecord;
import picaterm.settings.SiteFiles;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.workstation.Workstation;

/** What every command works with: the process, the settings, and the catalogue that they name. */
record Call(Environment environment, Settings settings, Console console) {
  /**
   * What becomes of a named folder that holds no catalogue. The default one always gets the sample.
   */
  enum IfMissing {
    MAKE_SAMPLE,
    MAKE_EMPTY,
    REFUSE
  }

  static Format format(String name) {
    return Format.named(name)
        .orElseThrow(() -> new WrongCall(Message.of("cli.unknown-format", name, Format.names())));
  }

  Directories directories() {
    return Directories.standard();
  }

  User user() {
    return new User(
        environment.userName(),
        settings.get(Setting.CODE),
        Integer.parseInt(settings.get(Setting.ILN)));
  }

  SiteFiles siteFiles() {
    return new SiteFiles(
        Stream.concat(Stream.of(environment.configFolder()), environment.installation().stream())
            .toList());
  }

  Workstation workstation(Catalog catalog) {
    return new Workstation(catalog, user(), settings.language(), siteFiles());
  }

  Catalog openCatalog(IfMissing ifMissing) {
    if (!Catalog.exists(folder())) {
      switch (settings.catalog().isPresent() ? ifMissing : IfMissing.MAKE_SAMPLE) {
        case MAKE_SAMPLE -> createCatalog(Sample.records());
        case MAKE_EMPTY -> createCatalog(List.of());
        case REFUSE -> throw new Refusal("cli.no-catalog", folder());
      }
    }
    return Catalog.open(folder(), environment.clock(), console.progress());
  }

  void createCatalog(List<PicaRecord> sample) {
    Catalog.create(folder(), sample, user(), environment.clock());
    console.tell(
        sample.isEmpty()
            ? Message.of("cli.made-empty", folder())
            : Message.of("cli.made-sample", folder(), sample.size()));
  }

  private Path folder() {
    return settings.catalog().orElseGet(environment::defaultCatalog);
  }
}
