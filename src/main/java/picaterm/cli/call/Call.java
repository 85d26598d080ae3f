package picaterm.cli.call;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import picaterm.catalog.Catalog;
import picaterm.catalog.User;
import picaterm.directory.Directories;
import picaterm.directory.Profile;
import picaterm.exchange.Format;
import picaterm.exchange.Sample;
import picaterm.marc.Agency;
import picaterm.record.PicaRecord;
import picaterm.settings.SiteFiles;
import picaterm.ssh.AccountLog;
import picaterm.ssh.ServerFolder;
import picaterm.text.Language;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.training.Classroom;
import picaterm.training.School;
import picaterm.workstation.Workplace;
import picaterm.workstation.Workstation;

/**
 * What a subcommand works with in one run of the program: the process, the settings, and the
 * catalogue that they name.
 */
public record Call(
    Environment environment, Settings settings, Console console, ProfileChoice profileChoice) {
  public Call(Environment environment, Settings settings, Console console) {
    this(environment, settings, console, new ProfileChoice(settings));
  }

  /**
   * What becomes of a named folder that holds no catalogue. The default one always gets the sample.
   */
  public enum IfMissing {
    MAKE_SAMPLE,
    MAKE_EMPTY,
    REFUSE
  }

  public static Format format(String name) {
    return Format.named(name)
        .orElseThrow(() -> new WrongCall(Message.of("cli.unknown-format", name, Format.names())));
  }

  public Directories directories() {
    if (environment.served().isPresent()) {
      return environment.served().get().catalog().directories();
    }
    return profileChoice.directories(siteFiles(), console::warn);
  }

  /** Takes the profile of the catalogue, if there is one, for what is read before it is opened. */
  public void followCatalog() {
    if (environment.served().isPresent()) {
      profileChoice.follow(directories().profile(), folder());
    } else if (hasCatalog()) {
      profileChoice.follow(Catalog.profileOf(folder()), folder());
    }
  }

  public boolean hasCatalog() {
    return Catalog.exists(folder());
  }

  public User user() {
    return environment.served().flatMap(ServedCall::account).orElseGet(this::owner);
  }

  private User owner() {
    return new User(
        environment.userName(),
        settings.get(Setting.CODE),
        Integer.parseInt(settings.get(Setting.ILN)));
  }

  public Agency agency() {
    return new Agency(settings.get(Setting.ISIL), settings.get(Setting.INSTITUTION));
  }

  public SiteFiles siteFiles() {
    return new SiteFiles(
        Stream.concat(Stream.of(environment.configFolder()), environment.installation().stream())
            .toList());
  }

  public Workstation workstation(Catalog catalog) {
    return workstation(catalog, settings.language());
  }

  public Workstation workstation(Catalog catalog, Language language) {
    Path downloads =
        settings
            .path(Setting.DOWNLOADS)
            .orElse(environment.defaultCatalog().resolveSibling("downloads"));
    Workstation workstation =
        new Workstation(
            catalog,
            user(),
            language,
            new Workplace(siteFiles(), Optional.of(downloads), List.of()),
            Optional.of(school()),
            settings.providers());
    workstation.exportAs(agency());
    environment
        .served()
        .flatMap(ServedCall::caller)
        .ifPresent(caller -> caller.onDismissal(workstation::dismiss));
    return workstation;
  }

  public School school() {
    return new School(
        environment
            .served()
            .map(ServedCall::classroom)
            .orElseGet(() -> new Classroom(environment.clock())),
        environment.defaultCatalog().resolveSibling("practice"),
        new ServerFolder(folder())::practice);
  }

  public Catalog openCatalog(IfMissing ifMissing) {
    if (environment.served().isPresent()) {
      followCatalog();
      return environment.served().get().catalog().borrow().reportingTo(console.progress());
    }
    if (!hasCatalog()) {
      // A faulty directory file is refused before a catalogue is made.
      directories();
      switch (settings.path(Setting.CATALOG).isPresent() ? ifMissing : IfMissing.MAKE_SAMPLE) {
        case MAKE_SAMPLE -> createCatalog(Sample.records());
        case MAKE_EMPTY -> createCatalog(List.of());
        case REFUSE -> throw new Refusal("cli.no-catalog", folder());
      }
    }
    Catalog catalog =
        Catalog.openChoosing(
            folder(),
            recorded -> {
              profileChoice.follow(recorded, folder());

              return directories();
            },
            environment.clock(),
            console.progress());
    catalog.observe(new AccountLog(new ServerFolder(folder()), environment.clock(), console::warn));
    return catalog;
  }

  /**
   * The sample's titles have the DNB's fields, so another profile gets only its authority records.
   */
  public void createCatalog(List<PicaRecord> offered) {
    Profile profile = profileChoice.profile();
    List<PicaRecord> sample =
        offered.stream().filter(record -> profile == Profile.DNB || record.isAuthority()).toList();
    Catalog.create(folder(), profile, sample, user(), environment.clock());
    console.tell(
        sample.isEmpty()
            ? Message.of("cli.made-empty", folder())
            : Message.of("cli.made-sample", folder(), sample.size()));
  }

  public Path folder() {
    return settings.path(Setting.CATALOG).orElseGet(environment::defaultCatalog);
  }

  /** A name that is still free for a folder to keep a store in, such as damaged-20260401-100000. */
  public Path folderAside(String why) {
    String name =
        why
            + DateTimeFormatter.ofPattern("-yyyyMMdd-HHmmss", Locale.ROOT)
                .format(LocalDateTime.now(environment.clock()));
    Path aside = folder().resolve(name);
    for (int count = 2; Files.exists(aside); count++) {
      aside = folder().resolve(name + "-" + count);
    }
    return aside;
  }
}
