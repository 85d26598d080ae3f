package picaterm.catalog.transfer;

import static picaterm.record.internal.LibraryBlocks.content;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picaterm.catalog.copies.CopyRevision;
import picaterm.catalog.copies.OwnHolding;
import picaterm.record.Copy;
import picaterm.record.Field;
import picaterm.record.Holding;
import picaterm.record.PicaRecord;
import picaterm.store.Change;
import picaterm.store.Store;
import picaterm.store.StoredRecord;
import picaterm.store.Version;
import picaterm.text.Refusal;

/**
 * Tells which copies and local fields of a record were entered or changed here: those whose first
 * version is no import. A copy that was typed in version 2 is still ours when the import of version
 * 3 has kept it.
 */
final class CopyOrigins {
  private final Store store;
  private final int number;

  /** For the content of each copy, and of each block's local fields, whether an import began it. */
  private @Nullable Map<List<Field>, Boolean> imported;

  private boolean onlyImports;

  CopyOrigins(Store store, StoredRecord record) {
    this.store = store;
    number = record.number();
  }

  boolean touches(Holding block) {
    return madeLocalFields(block) || block.copies().stream().anyMatch(this::made);
  }

  boolean made(Copy copy) {
    return isOurs(content(copy));
  }

  boolean madeLocalFields(Holding block) {
    return CopyRevision.hasLocalText(block) && isOurs(localContent(block));
  }

  private boolean isOurs(List<Field> content) {
    if (imported == null) {
      imported = readHistory();
    }
    return !imported.getOrDefault(content, onlyImports);
  }

  private Map<List<Field>, Boolean> readHistory() {
    Map<List<Field>, Boolean> origins = new HashMap<>();
    try {
      List<Version> versions = store.versions(number);
      onlyImports = versions.stream().allMatch(CopyOrigins::isImport);
      for (Version version : onlyImports ? List.<Version>of() : versions) {
        for (Holding block :
            store.version(number, version.version()).orElse(PicaRecord.EMPTY).holdings()) {
          origins.putIfAbsent(localContent(block), isImport(version));
          block.copies().forEach(copy -> origins.putIfAbsent(content(copy), isImport(version)));
        }
      }
    } catch (Refusal damagedVersion) {
      // What cannot be traced to an import counts as ours, and so stays.
    }
    return origins;
  }

  private static boolean isImport(Version version) {
    return version.change().kind() == Change.Kind.IMPORTED;
  }

  private static List<Field> localContent(Holding block) {
    return OwnHolding.content(new Holding(block.localFields()));
  }
}
