package picaterm.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.CRC32C;
import picaterm.directory.Directories;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.pica3.LinkTargets;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.Holding;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;

/** Takes from a record what the field directories give to each key. Thread-safe. */
final class Extraction {
  /**
   * Raise this whenever a routine, the folding or a built-in link target changes what a record puts
   * into the index; indexes made before then rebuild themselves.
   */
  private static final int LAYOUT = 2;

  private static final char LINK = '9';

  private final Keys keys;
  private final Directories directories;
  private final Links links;
  private final SearchKey presence;

  Extraction(Keys keys, Directories directories) {
    this.keys = keys;
    this.directories = directories;
    this.links = new Links(directories);
    this.presence =
        keys.list().stream()
            .filter(key -> key.routine() instanceof FieldRoutine)
            .findFirst()
            .orElseThrow();
  }

  /** Changes with anything that decides what a record puts into the index. */
  String fingerprint() {
    StringBuilder rules = new StringBuilder(keys.source());
    for (Directory directory :
        List.of(directories.title(), directories.archive(), directories.authority())) {
      for (FieldDefinition field : directory.fields()) {
        rules
            .append('\n')
            .append(field.number())
            .append(field.tag())
            .append(new TreeMap<>(field.index()));
      }
    }
    CRC32C digest = new CRC32C();
    digest.update(rules.toString().getBytes(UTF_8));
    return LAYOUT + "-" + Long.toHexString(digest.getValue());
  }

  Entries entries(int number, PicaRecord record, Targets targets) {
    Entries entries = new Entries(number, record.isAuthority());
    Directory directory = directories.forType(record.type());
    String iln = "";
    for (Field field : record.fields()) {
      if (field.is(Holding.OPENER)) {
        iln = new Holding(List.of(field)).iln().strip().replaceFirst("^0+(?=.)", "");
      }
      Optional<FieldDefinition> definition = directory.of(field);
      String fieldNumber = definition.map(FieldDefinition::number).orElse("");
      add(presence, List.of(FieldRoutine.value(fieldNumber, field.tag())), iln, entries);
      Map<String, String> index = definition.map(FieldDefinition::index).orElse(Map.of());
      Optional<String> target = Links.target(field);
      List<String> names = List.of();
      Field own = field;
      if (target.isPresent()) {
        boolean searched = index.values().stream().anyMatch(codes -> codes.indexOf(LINK) >= 0);
        // An authority record's heading may hold its target's, as a work's holds its creator's.
        String digest =
            searched || record.isAuthority() ? targets.names(target.get()).digest() : "";
        LinkTerms.add(entries, target.get(), digest);
        names = searched ? linkedNames(directory, field, targets.names(target.get())) : names;
        own = links.own(directory, field);
      }
      feed(index, own, names, iln, entries);
    }
    return entries;
  }

  private List<String> linkedNames(Directory directory, Field field, Targets.Names known) {
    return known.all().isEmpty()
        ? List.of(links.heading(directory, field, LinkTargets.NONE))
        : known.all();
  }

  private void feed(
      Map<String, String> index, Field own, List<String> linkedNames, String iln, Entries entries) {
    for (Map.Entry<String, String> feed : index.entrySet()) {
      SearchKey key = keys.named(feed.getKey()).orElse(null);
      if (key != null) {
        add(key, values(own, feed.getValue(), key), iln, entries);
        add(key, feed.getValue().indexOf(LINK) >= 0 ? linkedNames : List.of(), iln, entries);
      }
    }
  }

  private static void add(SearchKey key, List<String> values, String iln, Entries entries) {
    if (!values.isEmpty()) {
      key.routine().index(values, Slot.of(key, iln), entries);
    }
  }

  private static List<String> values(Field field, String codes, SearchKey key) {
    List<Subfield> fed = new ArrayList<>();
    for (Subfield subfield : field.subfields()) {
      if (subfield.code() != LINK && codes.indexOf(subfield.code()) >= 0) {
        fed.add(subfield);
      }
    }
    return key.routine().values(fed);
  }
}
