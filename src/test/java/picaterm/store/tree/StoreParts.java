package picaterm.store.tree;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.mapdb.DataIO;
import picaterm.store.codec.VersionEntry;
import picaterm.store.file.DamageReport;
import picaterm.store.file.FileHeader;
import picaterm.store.file.MappedFile;
import picaterm.store.file.Pages;

/** Where each kind of data lies in a small data file, so that a test can aim damage at it. */
public final class StoreParts {
  /** A stretch of bytes in the file. */
  public record Extent(long start, int length) {}

  private static final long FIRST_ID = 32_880;
  private static final long OFFSET = 0x0000_FFFF_FFFF_FFF0L;

  private StoreParts() {}

  /** By kind: record, version, account, draft, other value, node, and the file's own structure. */
  public static Map<String, List<Extent>> of(Path file) throws IOException {
    Pages pages = new Pages(MappedFile.EMPTY.extendedTo(FileHeader.read(file).length(), file));
    PageVolume volume = new PageVolume(pages);
    ChecksummedStore store = new PackedSearch(PageVolume.storeOn(pages));
    Map<Long, String> kinds = kinds(new Trees(pages, false));
    Map<String, List<Extent>> parts = new TreeMap<>();
    int ids = (int) (DataIO.parity3Get(volume.getLong(32)) >>> 3);
    for (long id = 1; id <= ids; id++) {
      long slot = FIRST_ID + 8 * (id - 1);
      long place = volume.getLong(slot);
      long key = id;
      if (DamageReport.ifSound(() -> store.sealed(key)).isPresent()) {
        int size = (int) (place >>> 48);
        parts
            .computeIfAbsent(kinds.getOrDefault(id, "node"), kind -> new ArrayList<>())
            .add(
                size < 6
                    ? new Extent(Pages.SIZE + slot, 8)
                    : new Extent(Pages.SIZE + (place & OFFSET), size));
      }
    }
    List<Extent> structure = new ArrayList<>();
    structure.add(new Extent(0, 48));
    structure.add(new Extent(Pages.SIZE, 72));
    structure.add(new Extent(Pages.SIZE + FIRST_ID - 16, 16 + 8 * ids));
    for (long list = 72; list < FIRST_ID - 48 && structure.size() < 5; list += 8) {
      long head = DataIO.parity4Get(volume.getLong(list));
      if (head != 0) {
        structure.add(new Extent(Pages.SIZE + list, 8));
        structure.add(new Extent(Pages.SIZE + (head & OFFSET), (int) (head >>> 48)));
      }
    }
    parts.put("structure", structure);
    return parts;
  }

  private static Map<Long, String> kinds(Trees trees) {
    Map<Long, String> kinds = new HashMap<>();
    for (long newest : trees.newest.getValues()) {
      for (long id = newest;
          id != VersionEntry.NONE;
          id = VersionEntry.read(trees.bytes(id)).head().previous()) {
        kinds.put(id, id == newest ? "record" : "version");
      }
    }
    trees.journal.getValues().forEach(id -> kinds.put(id, "other value"));
    trees.tables.forEach(
        (key, id) ->
            kinds.put(
                id,
                key.startsWith("accounts")
                    ? "account"
                    : key.startsWith("drafts") ? "draft" : "other value"));
    return kinds;
  }
}
