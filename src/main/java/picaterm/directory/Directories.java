package picaterm.directory;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import picaterm.record.internal.RecordType;
import picaterm.settings.SiteFiles;
import picaterm.settings.TextFile;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.internal.Internal;

/**
 * A profile's directories for titles, archive material and authority records. Each bundled one is
 * read once, when it is first asked for.
 */
public final class Directories {
  private static final List<String> SITE_FILES =
      List.of("title.json", "archive.json", "authority.json");

  private static final Directories STANDARD =
      new Directories(
          Profile.DNB,
          () -> Title.DIRECTORY,
          () -> Archive.DIRECTORY,
          () -> Authority.DIRECTORY,
          Optional.empty());
  private static final Directories K10PLUS =
      new Directories(
          Profile.K10PLUS,
          () -> K10plus.DIRECTORY,
          () -> K10plus.DIRECTORY,
          () -> Authority.DIRECTORY,
          Optional.empty());

  private final Profile profile;
  private final Supplier<Directory> title;
  private final Supplier<Directory> archive;
  private final Supplier<Directory> authority;
  private final Optional<Directory> foreign;

  private Directories(
      Profile profile,
      Supplier<Directory> title,
      Supplier<Directory> archive,
      Supplier<Directory> authority,
      Optional<Directory> foreign) {
    this.profile = profile;
    this.title = title;
    this.archive = archive;
    this.authority = authority;
    this.foreign = foreign;
  }

  /** The DNB's. */
  public static Directories standard() {
    return STANDARD;
  }

  /** The profile as it is bundled. */
  @Internal
  public static Directories of(Profile profile) {
    return profile == Profile.DNB ? STANDARD : K10PLUS;
  }

  /**
   * The profile with the fields that a site adds or replaces in its {@code profiles/NAME} folders.
   * The first folder wins.
   *
   * @param faults hears of each entry that is skipped
   */
  @Internal
  public static Directories of(Profile profile, SiteFiles site, Consumer<Message> faults) {
    Directories all = of(profile);
    for (int i = site.folders().size() - 1; i >= 0; i--) {
      for (String name : SITE_FILES) {
        Path file = site.folders().get(i).resolve(profile.file(name));
        if (Files.isRegularFile(file)) {
          all = all.amended(name, file, faults);
        }
      }
    }
    return all;
  }

  /** Another network's directory for all records but the GND's. */
  public static Directories withTitles(Directory foreign) {
    return STANDARD.showing(foreign);
  }

  /** These directories, with an Avram file in the place of the one for titles. */
  @Internal
  public Directories withTitlesFrom(Path file, Consumer<Message> faults) {
    String avram = TextFile.read(file).text();
    return showing(read(file, () -> AvramReader.read(avram, Directory.EMPTY), faults));
  }

  /** The profile's own directories, which say what each key searches. */
  @Internal
  public Directories indexed() {
    return foreign.isEmpty()
        ? this
        : new Directories(profile, title, archive, authority, Optional.empty());
  }

  @Internal
  public Profile profile() {
    return profile;
  }

  /** Whether titles follow another network's directory, to which the DNB's rules do not apply. */
  public boolean hasForeignTitles() {
    return foreign.isPresent() || profile != Profile.DNB;
  }

  /** The directory for a record type as it stands in 002@ (0500 or 005). */
  public Directory forType(String type) {
    RecordType recordType = new RecordType(type);
    if (recordType.isAuthority()) {
      return authority();
    }
    return recordType.isArchive() ? archive() : title();
  }

  public Directory title() {
    return foreign.orElseGet(title);
  }

  public Directory archive() {
    return foreign.orElseGet(archive);
  }

  public Directory authority() {
    return authority.get();
  }

  public ValueRules values() {
    return profile == Profile.DNB ? Tables.VALUES : K10plus.VALUES;
  }

  public FormTerms formTerms() {
    return profile == Profile.DNB ? Tables.FORM_TERMS : K10plus.FORM_TERMS;
  }

  private Directories showing(Directory other) {
    return new Directories(profile, title, archive, authority, Optional.of(other));
  }

  /** A site's title fields count in archive records too, unless those have the number otherwise. */
  private Directories amended(String name, Path file, Consumer<Message> faults) {
    String avram = TextFile.read(file).text();
    int kind = SITE_FILES.indexOf(name);
    Directory beneath = List.of(title, archive, authority).get(kind).get();
    Directory made = read(file, () -> AvramReader.amend(avram, beneath), faults);
    if (kind > 0) {
      return kind == 1
          ? new Directories(profile, title, () -> made, authority, foreign)
          : new Directories(profile, title, archive, () -> made, foreign);
    }
    Directory forArchives =
        profile == Profile.DNB ? load("picaterm/directory/archive.json", made) : made;
    return new Directories(profile, () -> made, () -> forArchives, authority, foreign);
  }

  private static Directory read(Path file, Supplier<Directory> reading, Consumer<Message> faults) {
    try {
      Directory directory = reading.get();
      directory
          .faults()
          .forEach(fault -> faults.accept(Message.of("text.file-fault", file, fault)));
      return directory;
    } catch (Refusal fault) {
      throw new Refusal(Message.of("text.file-fault", file, fault.reason()), fault);
    }
  }

  private static Directory load(String resource, Directory beneath) {
    return AvramReader.read(SiteFiles.PACKED.find(resource).orElseThrow().text(), beneath);
  }

  // Class initialisation makes the loading lazy and thread-safe, with no lock on later calls.

  private static final class Title {
    static final Directory DIRECTORY = load("picaterm/directory/title.json", Directory.EMPTY);
  }

  private static final class Archive {
    static final Directory DIRECTORY = load("picaterm/directory/archive.json", Title.DIRECTORY);
  }

  private static final class Authority {
    static final Directory DIRECTORY = load("picaterm/directory/authority.json", Directory.EMPTY);
  }

  private static final class Tables {
    static final ValueRules VALUES = new ValueRules();
    static final FormTerms FORM_TERMS = new FormTerms(/* withIdns= */ true);
  }

  private static final class K10plus {
    static final Directory DIRECTORY = load(Profile.K10PLUS.file("title.json"), Directory.EMPTY);
    static final ValueRules VALUES = new ValueRules(Profile.K10PLUS);
    static final FormTerms FORM_TERMS = new FormTerms(/* withIdns= */ false);
  }
}
