package picaterm.pica3;

import java.util.List;
import java.util.Optional;
import picaterm.record.PicaRecord;
import picaterm.text.internal.Internal;

/** Where the records that links point to are looked up. */
@FunctionalInterface
public interface LinkTargets {
  LinkTargets NONE = idn -> Optional.empty();

  Optional<PicaRecord> find(String idn);

  /** The record as it was before its present version, the latest first. */
  @Internal
  default List<PicaRecord> earlierVersions(String idn) {
    return List.of();
  }

  /** One record whose link to this number brought an expansion. */
  @Internal
  default Optional<PicaRecord> bringing(String idn) {
    return Optional.empty();
  }

  /** Records that link to this number, and may have brought an expansion for it. */
  @Internal
  default List<PicaRecord> linkingTo(String idn) {
    return List.of();
  }
}
