package picaterm.search.update;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32C;
import picaterm.directory.Directories;
import picaterm.directory.Directory;
import picaterm.pica3.LinkTargets;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.TitleFields;
import picaterm.store.Store;
import picaterm.store.StoredRecord;
import picaterm.text.Refusal;

/** The names of link targets, remembered for the length of one indexing run. Thread-safe. */
final class TargetNames implements LinkTargets {
  private static final long MOST_REMEMBERED =
      Math.min(500_000, Runtime.getRuntime().maxMemory() / 4000);

  /**
   * A target's heading and variant names; none for a target that is not here.
   *
   * @param creator those of a title's main entry
   * @param digest changes when they do
   */
  record Names(List<String> all, List<String> creator, boolean creatorIsPerson, String digest) {
    static final Names UNKNOWN = new Names(List.of(), List.of(), false, "-");
  }

  private final Store store;
  private final LinkTargets builtIn;
  private final Directories directories;
  private final Links links;
  private final Map<String, Names> remembered = new ConcurrentHashMap<>();

  TargetNames(Store store, LinkTargets builtIn, Directories directories) {
    this.store = store;
    this.builtIn = builtIn;
    this.directories = directories;
    this.links = new Links(directories);
  }

  @Override
  public Optional<PicaRecord> find(String idn) {
    try {
      return store.get(idn).map(StoredRecord::record).or(() -> builtIn.find(idn));
    } catch (Refusal damaged) {
      return builtIn.find(idn);
    }
  }

  Names names(String idn) {
    Names names = remembered.get(idn);
    if (names == null) {
      names = find(idn).map(this::read).orElse(Names.UNKNOWN);
      if (remembered.size() >= MOST_REMEMBERED) {
        remembered.clear();
      }
      remembered.put(idn, names);
    }
    return names;
  }

  private Names read(PicaRecord target) {
    List<String> names = headingAndVariants(target);
    // Whoever left a Nachlass is not the author of all that is in it.
    Optional<Field> mainEntry =
        target.isAuthority() || RecordType.of(target).isArchive()
            ? Optional.empty()
            : TitleFields.MAIN_ENTRIES.first(target);
    List<String> creator = mainEntry.map(this::namesIn).orElse(List.of());
    boolean person = mainEntry.filter(TitleFields.PERSONS::contains).isPresent();
    CRC32C digest = new CRC32C();
    digest.update(
        (String.join("\n", names) + "\n" + person + String.join("\n", creator)).getBytes(UTF_8));
    if (!target.isAuthority()) {
      // Its volumes are sorted by the filing marks, which a heading leaves out.
      digest.update(TitleFields.titleProper(target).orElse("").getBytes(UTF_8));
    }
    return new Names(names, creator, person, Long.toString(digest.getValue(), Character.MAX_RADIX));
  }

  private List<String> namesIn(Field field) {
    return Links.target(field)
        .flatMap(idn -> find(idn).map(this::headingAndVariants))
        .orElseGet(() -> List.of(links.heading(directories.title(), field, LinkTargets.NONE)));
  }

  private List<String> headingAndVariants(PicaRecord target) {
    List<String> names = new ArrayList<>();
    names.add(links.heading(target, this));
    if (target.isAuthority()) {
      Directory directory = directories.authority();
      for (Field field : target.fields()) {
        if (directory.of(field).filter(known -> known.number().startsWith("4")).isPresent()) {
          names.add(links.heading(directory, field, LinkTargets.NONE));
        }
      }
    }
    return names.stream().distinct().toList();
  }
}
