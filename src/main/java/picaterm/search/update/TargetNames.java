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
   * @param digest changes when they do
   */
  record Names(List<String> all, String digest) {
    static final Names UNKNOWN = new Names(List.of(), "-");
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
      names = find(idn).map(target -> read(idn, target)).orElse(Names.UNKNOWN);
      if (remembered.size() >= MOST_REMEMBERED) {
        remembered.clear();
      }
      remembered.put(idn, names);
    }
    return names;
  }

  private Names read(String idn, PicaRecord target) {
    List<String> names = new ArrayList<>();
    names.add(
        links.heading(directories.title(), Field.of(TitleFields.FIRST_PERSON, '9', idn), this));
    if (target.isAuthority()) {
      Directory directory = directories.authority();
      for (Field field : target.fields()) {
        if (directory.of(field).filter(known -> known.number().startsWith("4")).isPresent()) {
          names.add(links.heading(directory, field, LinkTargets.NONE));
        }
      }
    }
    CRC32C digest = new CRC32C();
    digest.update(String.join("\n", names).getBytes(UTF_8));
    if (!target.isAuthority()) {
      // Its volumes are sorted by the filing marks, which a heading leaves out.
      digest.update(TitleFields.titleProper(target).orElse("").getBytes(UTF_8));
    }
    return new Names(
        names.stream().distinct().toList(), Long.toString(digest.getValue(), Character.MAX_RADIX));
  }
}
