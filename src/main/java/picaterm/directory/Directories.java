package picaterm.directory;

import java.util.List;
import java.util.Optional;
import picaterm.record.internal.RecordType;
import picaterm.settings.SiteFiles;

/** The three built-in directories. Each is read once, when it is first asked for. */
public final class Directories {
  private static final Directories STANDARD = new Directories(Optional.empty());

  private final Optional<Directory> foreign;

  private Directories(Optional<Directory> foreign) {
    this.foreign = foreign;
  }

  public static Directories standard() {
    return STANDARD;
  }

  /** Another network's directory for all records but the GND's. */
  public static Directories withTitles(Directory foreign) {
    return new Directories(Optional.of(foreign));
  }

  /** Whether titles follow another network's directory, to which the DNB's rules do not apply. */
  public boolean hasForeignTitles() {
    return foreign.isPresent();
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
    return foreign.orElseGet(() -> Title.DIRECTORY);
  }

  public Directory archive() {
    return foreign.orElseGet(() -> Archive.DIRECTORY);
  }

  public Directory authority() {
    return Authority.DIRECTORY;
  }

  public ValueRules values() {
    return Tables.VALUES;
  }

  public FormTerms formTerms() {
    return Tables.FORM_TERMS;
  }

  private static Directory load(String name, Directory beneath) {
    String avram = SiteFiles.PACKED.find("picaterm/directory/" + name).orElseThrow().text();
    return AvramReader.read(avram, beneath);
  }

  // Class initialisation makes the loading lazy and thread-safe, with no lock on later calls.

  private static final class Title {
    static final Directory DIRECTORY = load("title.json", new Directory(List.of()));
  }

  private static final class Archive {
    static final Directory DIRECTORY = load("archive.json", Title.DIRECTORY);
  }

  private static final class Authority {
    static final Directory DIRECTORY = load("authority.json", new Directory(List.of()));
  }

  private static final class Tables {
    static final ValueRules VALUES = new ValueRules();
    static final FormTerms FORM_TERMS = new FormTerms();
  }
}
