package picaterm.store.recovery;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import picaterm.store.Store;
import picaterm.store.file.DataFile;
import picaterm.store.file.Disk;
import picaterm.store.file.FileHeader;
import picaterm.store.file.FolderLock;
import picaterm.store.tree.RecordHistory;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;

/**
 * Writes a sound store that nobody has open anew, without its free space. Identity, record numbers
 * and versions stay, so earlier backups still fit it. The new file is compared with the old one and
 * then takes its place in one rename.
 *
 * @param derived the folder that follows the store's journal. It is removed with the old file,
 *     because the new journal has another order
 */
public record Compaction(Path folder, String derived, Progress progress) {
  /** The data file's bytes. They are equal if nothing was to gain, and the file is as it was. */
  public record Sizes(long before, long after) {}

  public Sizes run() {
    if (!Store.exists(folder)) {
      throw new Refusal("store.missing", folder);
    }
    try {
      // Locking makes files, and a folder of another format must stay as it is.
      FileHeader.read(folder.resolve(DataFile.NAME));
      FolderLock lock = new FolderLock(folder);
      try (lock;
          WorkFolder work = new WorkFolder(folder)) {
        work.clearLeftovers(Optional.empty());
        return compact(work);
      }
    } catch (IOException e) {
      throw Refusal.ofFile(folder, e);
    }
  }

  private Sizes compact(WorkFolder work) throws IOException {
    try (DataFile file = new DataFile(folder, Disk::real)) {
      // Applies a last commit that a crash has left in the redo file.
      file.begin();
    }
    Path present = folder.resolve(DataFile.NAME);
    long before = Files.size(present);
    Salvage old = Salvage.of(present);
    if (!DamageAudit.ofAll(old, TableKeeper.NONE, progress).isEmpty()) {
      throw new Refusal("store.compact-damaged", folder);
    }
    new StoreRewrite(old, Optional.empty(), TableKeeper.NONE)
        .into(work.path(), FileHeader.read(present).identity(), progress);
    long after = Files.size(work.dataFile());
    if (after >= before) {
      return new Sizes(before, before);
    }
    if (!holdsTheSame(old, Salvage.of(work.dataFile()))) {
      throw new Refusal("store.compact-differs", folder);
    }
    work.protectLike(present);
    work.replace(folder, derived);
    return new Sizes(before, after);
  }

  private boolean holdsTheSame(Salvage old, Salvage fresh) {
    Message job = Message.of("store.comparing");
    int last = old.lastNumber();
    if (fresh.lastNumber() != last) {
      return false;
    }
    for (int number = 1; number <= last; number++) {
      progress.report(job, number, last);
      RecordHistory was = old.history(number);
      RecordHistory is = fresh.history(number);
      if (!is.idn().equals(was.idn())
          || is.damaged().findAny().isPresent()
          || !is.withStandIns().equals(was.withStandIns())) {
        return false;
      }
    }
    SalvagedTables was = old.tables();
    SalvagedTables is = fresh.tables();
    return DamageAudit.besideRecords(fresh, TableKeeper.NONE).isEmpty()
        && List.copyOf(is.storedKeys()).equals(List.copyOf(was.storedKeys()))
        && was.storedKeys().stream()
            .allMatch(
                key -> Arrays.equals(was.value(key).orElseThrow(), is.value(key).orElseThrow()));
  }
}
