package picaterm.catalog.transfer;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picaterm.catalog.Delivery;
import picaterm.catalog.copies.MachineFields;
import picaterm.catalog.copies.OwnHolding;
import picaterm.catalog.state.OpenCatalog;
import picaterm.record.Copy;
import picaterm.record.Field;
import picaterm.record.Holding;
import picaterm.record.PicaRecord;
import picaterm.store.Store;
import picaterm.store.StoredRecord;
import picaterm.text.Message;
import picaterm.text.Unicode;

/**
 * What an incoming record leaves of the libraries' blocks of the record that it replaces.
 *
 * <p>A block with anything that was entered or changed here stays whole, unless the incoming record
 * holds that library's block. For example, a title without copies leaves the copy typed here in
 * place, and one with {@code 101@ $a1} and a copy replaces the block of library 1. A block that
 * names no library counts as the importing user's; its copies join those made here.
 */
final class KeptCopies {
  private final Delivery delivery;
  private final String idn;
  private final CopyOrigins work;
  private final List<Holding> stored;
  private final List<Holding> blocks = new ArrayList<>();
  private boolean kept;

  KeptCopies(Store store, StoredRecord known, Delivery delivery) {
    this.delivery = delivery;
    idn = OpenCatalog.idn(known.record());
    work = new CopyOrigins(store, known);
    stored = known.record().holdings();
  }

  /**
   * The incoming record with the stored blocks and copies that are kept. Kept and dropped copies
   * are reported to the delivery.
   */
  PicaRecord joinedTo(PicaRecord incoming) {
    if (stored.isEmpty()) {
      return incoming;
    }
    blocks.addAll(incoming.holdings());
    Map<String, List<Holding>> brought = byLibrary(blocks);
    byLibrary(stored)
        .forEach((library, old) -> settle(library, old, brought.getOrDefault(library, List.of())));
    if (!kept) {
      return incoming;
    }
    // Beside other blocks, one that names no library would hide theirs from their libraries.
    return PicaRecord.of(
        incoming.titleFields(),
        blocks.size() == 1 ? blocks : blocks.stream().map(this::named).toList());
  }

  private void settle(String library, List<Holding> old, List<Holding> brought) {
    if (old.equals(brought)) {
      return;
    }
    if (brought.stream().allMatch(block -> OwnHolding.content(block).isEmpty())) {
      if (old.stream().anyMatch(work::touches)) {
        keepWhole(library, old, brought);
      } else {
        delivery.drop(copies(old).size());
      }
      return;
    }
    List<Copy> missing =
        copies(old).stream().filter(copy -> !isAmong(copy, brought) && work.made(copy)).toList();
    Holding first = brought.get(0);
    if (!isNamed(first) && old.stream().allMatch(KeptCopies::isNamed)) {
      List<Optional<String>> epns = copies(brought).stream().map(Copy::epn).toList();
      List<Copy> others = missing.stream().filter(copy -> !epns.contains(copy.epn())).toList();
      keepBeside(library, others, first);
      missing = missing.stream().filter(copy -> !others.contains(copy)).toList();
    }
    if (!missing.isEmpty()) {
      delivery.warn(Message.of("catalog.import-replaces-copies", missing.size(), idn, library));
    }
    if (old.stream().anyMatch(block -> losesLocalFields(block, brought))) {
      delivery.warn(Message.of("catalog.import-replaces-local", idn, library));
    }
  }

  private void keepWhole(String library, List<Holding> old, List<Holding> empty) {
    blocks.removeAll(empty);
    old.forEach(block -> blocks.add(Math.min(stored.indexOf(block), blocks.size()), block));
    kept = true;
    int count = copies(old).size();
    delivery.warn(
        count == 0
            ? Message.of("catalog.import-keeps-local", idn, library)
            : Message.of("catalog.import-keeps-copies", count, idn, library));
  }

  /** Each copy keeps its number if the incoming block leaves it free. */
  private void keepBeside(String library, List<Copy> copies, Holding brought) {
    if (copies.isEmpty()) {
      return;
    }
    Holding joined = named(brought);
    List<Copy> displaced = new ArrayList<>();
    for (Copy copy : copies) {
      if (joined.copy(copy.number()).isEmpty()) {
        joined = joined.with(copy);
      } else {
        displaced.add(copy);
      }
    }
    for (Copy copy : displaced) {
      int free = joined.freeCopyNumber();
      joined =
          joined.with(
              new Copy(
                  free,
                  copy.fields().stream()
                      .map(field -> new Field(field.tag().withNumber(free), field.subfields()))
                      .toList()));
    }
    blocks.set(blocks.indexOf(brought), joined);
    kept = true;
    delivery.warn(Message.of("catalog.import-keeps-copies", copies.size(), idn, library));
  }

  private boolean losesLocalFields(Holding old, List<Holding> brought) {
    String text = comparable(old.localFields());
    return !text.isEmpty()
        && brought.stream().noneMatch(block -> comparable(block.localFields()).equals(text))
        && work.madeLocalFields(old);
  }

  private static boolean isAmong(Copy copy, List<Holding> blocks) {
    String text = comparable(copy.fields());
    return copies(blocks).stream().anyMatch(each -> comparable(each.fields()).equals(text));
  }

  /** What a cataloguer types of these fields, as a download file brings it back. */
  private static String comparable(List<Field> fields) {
    return Unicode.nfc(
        new PicaRecord(fields.stream().filter(field -> !MachineFields.contains(field)).toList())
            .toString());
  }

  private Map<String, List<Holding>> byLibrary(List<Holding> holdings) {
    String own = Integer.toString(delivery.stamps().user().iln());
    return holdings.stream()
        .collect(
            groupingBy(
                block -> isNamed(block) ? block.library() : own, LinkedHashMap::new, toList()));
  }

  private Holding named(Holding block) {
    return isNamed(block)
        ? block
        : Holding.of(delivery.stamps().user().iln(), OwnHolding.content(block));
  }

  private static boolean isNamed(Holding block) {
    return !block.library().isEmpty();
  }

  private static List<Copy> copies(List<Holding> holdings) {
    return holdings.stream().flatMap(block -> block.copies().stream()).toList();
  }
}
