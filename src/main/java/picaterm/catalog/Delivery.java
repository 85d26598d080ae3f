package picaterm.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picaterm.record.Idn;
import picaterm.record.PicaRecord;
import picaterm.store.PackedRecord;

/** Some records of an import, with all done to them that needs no look into the store. */
public final class Delivery {
  /**
   * One of the records.
   *
   * @param idn in canonical form, or ""
   * @param stamped with the stamps that it lacked
   * @param unstamped as it came, if that is not the same
   */
  record Item(String idn, PackedRecord stamped, Optional<PicaRecord> unstamped) {
    PicaRecord asItCame() {
      return unstamped.orElseGet(stamped::unpacked);
    }
  }

  private final List<Item> items = new ArrayList<>();
  private final List<String> numbers = new ArrayList<>();

  Delivery(List<PicaRecord> records, Stamps stamps) {
    for (PicaRecord record : records) {
      PicaRecord stamped = stamps.complete(record);
      items.add(
          new Item(
              Idn.canonical(record.idn().orElse("")),
              new PackedRecord(stamped),
              stamped.fields().size() == record.fields().size()
                  ? Optional.empty()
                  : Optional.of(record)));
      Numbers.broughtBy(record, numbers::add);
    }
  }

  List<Item> items() {
    return items;
  }

  /** Those that must never be given out. */
  List<String> numbers() {
    return numbers;
  }
}
