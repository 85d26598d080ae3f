package picaterm.catalog.transfer;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import picaterm.catalog.copies.MachineFields;
import picaterm.catalog.state.OpenCatalog;
import picaterm.catalog.state.Stamps;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.store.Change;
import picaterm.store.DamagedData;
import picaterm.store.Store;
import picaterm.store.StoredRecord;
import picaterm.store.Version;
import picaterm.text.Message;
import picaterm.text.Unicode;

/**
 * Names what an import undoes of the work done here on the title level. A note that no import has
 * brought and that the incoming record lacks is such work, and so is a deletion.
 */
record OverwrittenWork(Store store) {
  Optional<Message> of(StoredRecord known, PicaRecord incoming) {
    List<Version> versions = store.versions(known.number());
    List<Version> imports =
        versions.stream().filter(each -> each.change().kind() == Change.Kind.IMPORTED).toList();
    if (imports.size() == versions.size()) {
      return Optional.empty();
    }
    Set<String> elsewhere = new HashSet<>(texts(incoming));
    imports.forEach(each -> elsewhere.addAll(texts(asImported(known.number(), each.version()))));
    String tags =
        known.record().titleFields().stream()
            .filter(field -> !MachineFields.contains(field) && !elsewhere.contains(text(field)))
            .map(field -> field.tag().toString())
            .distinct()
            .collect(Collectors.joining(", "));
    return tags.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Message.of(
                "catalog.import-replaces-fields",
                OpenCatalog.idn(known.record()),
                tags,
                known.version()));
  }

  /** For an IDN that no live record has. */
  Optional<Message> ofDeletion(String idn) {
    return store.numberOf(idn).stream()
        .mapToObj(store::versions)
        .map(versions -> versions.get(versions.size() - 1).change())
        .filter(change -> !Stamps.isUndoOfImport(change))
        .map(change -> Message.of("catalog.import-revives", idn, change.user()))
        .findFirst();
  }

  private PicaRecord asImported(int number, int version) {
    try {
      return store.version(number, version).orElse(PicaRecord.EMPTY);
    } catch (DamagedData unknown) {
      return PicaRecord.EMPTY;
    }
  }

  private static List<String> texts(PicaRecord record) {
    return record.titleFields().stream().map(OverwrittenWork::text).toList();
  }

  /** A file may spell a field in another normal form, and add the expansion of a link. */
  private static String text(Field field) {
    return field.tag()
        + Unicode.nfc(
            field.subfields().stream().filter(each -> each.code() != '8').toList().toString());
  }
}
