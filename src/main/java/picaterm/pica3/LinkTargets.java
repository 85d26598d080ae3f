package picaterm.pica3;

import java.util.Optional;
import picaterm.record.PicaRecord;

/** Where the records that links point to are looked up. */
@FunctionalInterface
public interface LinkTargets {
  LinkTargets NONE = idn -> Optional.empty();

  Optional<PicaRecord> find(String idn);
}
