package picaterm.catalog.state;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import picaterm.record.PicaRecord;
import picaterm.store.StoredRecord;
import picaterm.text.Refusal;

/**
 * The records that tell what a link's target was called before. The editor asks while the user
 * types, so their number is limited. One that is left out, or is damaged, costs at most a warning
 * about an expansion that was real.
 */
record LinkHistory(OpenCatalog openCatalog) {
  private static final int MOST_READ = 500;
  private static final int MOST_TRIED = 3;

  List<PicaRecord> earlierVersions(String idn) {
    return openCatalog.damageOf(idn).isPresent()
        ? List.of()
        : openCatalog.store().get(idn).map(this::earlierVersions).orElse(List.of());
  }

  private List<PicaRecord> earlierVersions(StoredRecord now) {
    return read(
        IntStream.iterate(now.version() - 1, version -> version > 0, version -> version - 1),
        version -> openCatalog.store().version(now.number(), version));
  }

  List<PicaRecord> linkingTo(String idn) {
    return read(
        openCatalog.index().linkingTo(idn).stream(),
        number -> openCatalog.store().get(number).map(StoredRecord::record));
  }

  /** The newest that can be read. */
  Optional<PicaRecord> bringing(String idn) {
    return openCatalog.index().bringing(idn).stream()
        .limit(MOST_TRIED)
        .mapToObj(number -> openCatalog.get(number, damage -> {}))
        .flatMap(Optional::stream)
        .map(StoredRecord::record)
        .findFirst();
  }

  private static List<PicaRecord> read(IntStream keys, IntFunction<Optional<PicaRecord>> reader) {
    return keys.limit(MOST_READ)
        .mapToObj(
            key -> {
              try {
                return reader.apply(key);
              } catch (Refusal damaged) {
                return Optional.<PicaRecord>empty();
              }
            })
        .flatMap(Optional::stream)
        .toList();
  }
}
