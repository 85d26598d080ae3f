package picaterm.catalog.saving;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import picaterm.catalog.state.OpenCatalog;
import picaterm.pica3.LinkTargets;
import picaterm.record.Idn;
import picaterm.record.PicaRecord;

/**
 * The link targets while one record is shown, read and checked. Each is read once, and it is noted
 * on which other records the outcome rests.
 */
final class TargetLookUps implements LinkTargets {
  private final OpenCatalog catalog;
  private final Map<String, Optional<PicaRecord>> found = new HashMap<>();
  private final Map<String, Optional<PicaRecord>> bringing = new HashMap<>();
  private final Set<String> consulted = new HashSet<>();

  TargetLookUps(OpenCatalog catalog) {
    this.catalog = catalog;
  }

  @Override
  public Optional<PicaRecord> find(String idn) {
    Optional<PicaRecord> target = found.get(idn);
    if (target == null) {
      consulted.add(Idn.canonical(idn));
      target = catalog.find(idn);
      found.put(idn, target);
    }
    return target;
  }

  @Override
  public List<PicaRecord> earlierVersions(String idn) {
    consulted.add(Idn.canonical(idn));
    return catalog.earlierVersions(idn);
  }

  @Override
  public Optional<PicaRecord> bringing(String idn) {
    consulted.add(Idn.canonical(idn));
    Optional<PicaRecord> record = bringing.computeIfAbsent(idn, catalog::bringing);
    record.ifPresent(this::note);
    return record;
  }

  @Override
  public List<PicaRecord> linkingTo(String idn) {
    List<PicaRecord> records = catalog.linkingTo(idn);
    records.forEach(this::note);
    return records;
  }

  /** The IDNs of the records that were asked for or given out, whether they exist or not. */
  Set<String> consulted() {
    return consulted;
  }

  private void note(PicaRecord record) {
    consulted.add(OpenCatalog.idn(record));
  }
}
