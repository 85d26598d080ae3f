package picaterm.store.recovery;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import picaterm.store.DamagedData;
import picaterm.store.Store;
import picaterm.store.file.DataFile;
import picaterm.store.file.Disk;
import picaterm.store.file.FileHeader;
import picaterm.store.file.FolderLock;
import picaterm.store.tree.StoreFolder;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;

/**
 * Gives a folder that nobody has open a sound store, from a backup or from its own remains. The
 * store that was there moves into {@code aside}, with the {@code derived} folder, and only when the
 * new one is whole.
 *
 * @param notes hears of each damaged part, and of what was done about it
 */
public record Recovery(
    Path folder,
    String derived,
    Path aside,
    TableKeeper keeper,
    Consumer<Message> notes,
    Progress progress) {

  /**
   * Returns the backup's count of records.
   *
   * @param skipDamaged whether a damaged backup gives its sound part instead of being refused
   * @param handOver may change the restored store, and read the replaced one's side tables
   */
  public int restore(Path file, boolean skipDamaged, BiConsumer<Store, Optional<Store>> handOver) {
    FileHeader header = backupHeader(file);
    return locked(
        Optional.of(file),
        work -> {
          Salvage backup = backup(file);
          List<Message> damage = DamageAudit.ofAll(backup, keeper, progress);
          if (damage.isEmpty() && Files.size(file) >= header.length()) {
            copy(file, work.dataFile());
          } else if (skipDamaged) {
            StoreRewrite rewrite = new StoreRewrite(backup, Optional.empty(), keeper);
            rewrite.into(work.path(), header.identity(), progress);
            rewrite.notes().forEach(notes);
          } else {
            throw badBackup(file, header, damage);
          }
          int count;
          try (Store restored = Store.open(work.path());
              WorkFolder scratch = new WorkFolder(work.path())) {
            Optional<Store> replaced = replaced(scratch);
            try {
              handOver.accept(restored, replaced);
            } finally {
              replaced.ifPresent(Store::close);
            }
            count = restored.count();
          }
          work.protectLike(Store.exists(folder) ? dataFile() : file);
          StoreFolder.hideFromOthers(work.path());
          work.install(folder, derived, aside);
          return count;
        });
  }

  /**
   * Writes the store anew without its damage, taking what is lost from the backup if that has it.
   * Returns false, and leaves all as it is, if there is nothing to repair.
   */
  public boolean repair(Optional<Path> from) {
    if (!Store.exists(folder)) {
      throw new Refusal("store.missing", folder);
    }
    FileHeader header = header(dataFile());
    if (from.isPresent() && !backupHeader(from.get()).identity().equals(header.identity())) {
      throw new Refusal("store.other-catalog", from.get(), folder);
    }
    return locked(
        from,
        work -> {
          Salvage present = Salvage.of(dataFile());
          Optional<Salvage> backup = from.map(Recovery::backup);
          StoreRewrite rewrite = new StoreRewrite(present, backup, keeper);
          if (DamageAudit.ofAll(present, keeper, progress).isEmpty()
              && !rewrite.hasSomethingToGain()) {
            return false;
          }
          rewrite.into(work.path(), header.identity(), progress);
          work.protectLike(dataFile());
          work.install(folder, derived, aside);
          rewrite.notes().forEach(notes);
          return true;
        });
  }

  private interface Work<T> {
    T in(WorkFolder work) throws IOException;
  }

  private <T> T locked(Optional<Path> backup, Work<T> job) {
    try {
      Files.createDirectories(folder);
      FolderLock lock = new FolderLock(folder);
      try (lock;
          WorkFolder work = new WorkFolder(folder)) {
        work.clearLeftovers(backup);
        finishLastCommit();
        return job.in(work);
      }
    } catch (IOException e) {
      throw Refusal.ofFile(folder, e);
    }
  }

  /** Applies a last commit that a crash has left in the redo file. */
  private void finishLastCommit() throws IOException {
    if (Store.exists(folder)) {
      try (DataFile file = new DataFile(folder, Disk::real)) {
        file.begin();
      } catch (Refusal unusable) {
        // The redo file is set aside with it.
      }
    }
  }

  /** The sound side tables of the folder's store, as a store of its own in a scratch folder. */
  private Optional<Store> replaced(WorkFolder scratch) throws IOException {
    try {
      if (Store.exists(folder)) {
        new StoreRewrite(Salvage.of(dataFile()), Optional.empty(), keeper)
            .tablesInto(scratch.path(), progress);
        return Optional.of(Store.open(scratch.path()));
      }
    } catch (Refusal unusable) {
      notes.accept(Message.of("store.replaced-unusable"));
    }
    return Optional.empty();
  }

  private Path dataFile() {
    return folder.resolve(DataFile.NAME);
  }

  private static void copy(Path file, Path copy) throws IOException {
    Files.copy(file, copy);
    copy.toFile().setWritable(true);
    try (FileChannel channel = FileChannel.open(copy, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
  }

  private Refusal badBackup(Path file, FileHeader header, List<Message> damage) throws IOException {
    boolean cut = Files.size(file) < header.length();
    if (!cut) {
      damage.stream().skip(1).forEach(notes);
    }
    return new Refusal(
        "store.bad-backup",
        file,
        cut ? Message.of("store.backup-cut", Files.size(file), header.length()) : damage.get(0));
  }

  private static FileHeader header(Path file) {
    try {
      return FileHeader.read(file);
    } catch (IOException e) {
      throw Refusal.ofFile(file, e);
    }
  }

  private static FileHeader backupHeader(Path file) {
    try {
      return header(file);
    } catch (DamagedData damage) {
      throw new Refusal(Message.of("store.backup-unusable", file), damage);
    }
  }

  private static Salvage backup(Path file) {
    try {
      FileHeader header = FileHeader.read(file);
      try {
        return Salvage.of(file);
      } catch (DamagedData damage) {
        throw Files.size(file) < header.length()
            ? new Refusal("store.truncated", file, Files.size(file), header.length())
            : new Refusal(Message.of("store.backup-unusable", file), damage);
      }
    } catch (IOException e) {
      throw Refusal.ofFile(file, e);
    }
  }
}
