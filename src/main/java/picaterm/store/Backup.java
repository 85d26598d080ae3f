package picaterm.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import picaterm.store.file.DataFile;
import picaterm.store.file.FileHeader;
import picaterm.store.recovery.DamageAudit;
import picaterm.store.recovery.Recovery;
import picaterm.store.recovery.Salvage;
import picaterm.store.recovery.StoreRewrite;
import picaterm.store.recovery.TableKeeper;
import picaterm.store.recovery.WorkFolder;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;

/** A backup is the data file as of one commit, so it carries its format version and checksums. */
public final class Backup {
  /** Added to the name of a backup that has only the sound part of a damaged store. */
  private static final String PARTIAL = ".partial";

  /** Added to the name of an earlier backup that is kept for what only it still has. */
  private static final String BEFORE_LOSS = ".before-loss";

  /** Added to the name of another catalogue's backup that had the name which was asked for. */
  private static final String OTHER_CATALOG = ".other-catalog";

  private Backup() {}

  /**
   * Makes the backup the folder's store, after reading all of it, and returns how many records it
   * has. The store that was there moves into {@code aside}, with the {@code derived} folder.
   */
  public static int restore(Path file, Path folder, String derived, Path aside) {
    return new Recovery(folder, derived, aside, TableKeeper.NONE, note -> {}, Progress.NONE)
        .restore(file, /* skipDamaged= */ false, (restored, replaced) -> {});
  }

  /**
   * Has the store copied, reads the copy, and only then gives it its name. It is readable by its
   * owner alone.
   *
   * @param copying writes the store of {@code folder} to a file, and returns its count of records
   */
  static int write(
      Function<Path, Integer> copying,
      Path folder,
      Path file,
      TableKeeper keeper,
      Consumer<Message> findings,
      Progress progress)
      throws IOException {
    Path target = replaceable(file, folder);
    try (WorkFolder work = new WorkFolder(target.resolveSibling(""))) {
      work.clearLeftovers(Optional.of(folder));
      Path copy = Files.createFile(work.dataFile());
      if (Files.getFileAttributeView(copy, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(copy, PosixFilePermissions.fromString("rw-------"));
      }
      int count = copying.apply(copy);
      Salvage written = Salvage.of(copy);
      List<Message> damage = DamageAudit.ofAll(written, keeper, progress);
      if (damage.isEmpty()) {
        if (isOfOtherCatalog(target, copy)) {
          Path kept = free(target, OTHER_CATALOG);
          Files.move(target, kept);
          findings.accept(Message.of("store.other-backup-set-aside", file, folder, kept));
        } else if (holdsWhatIsLost(target, copy, written, keeper)) {
          Path kept = free(target, BEFORE_LOSS);
          Files.move(target, kept);
          findings.accept(Message.of("store.backup-set-aside", kept));
        }
        work.moveTo(target);
        return count;
      }
      damage.forEach(findings);
      Path beside = file.resolveSibling(file.getFileName() + PARTIAL);
      try (WorkFolder sound = new WorkFolder(work.path())) {
        count =
            new StoreRewrite(written, Optional.empty(), keeper)
                .into(sound.path(), FileHeader.read(copy).identity(), progress);
        sound.protectLike(copy);
        sound.moveTo(replaceable(target.resolveSibling(beside.getFileName()), folder));
      }
      throw new DamagedData(
          Files.exists(target)
              ? Message.of("store.backup-kept", file, beside, count)
              : Message.of("store.backup-partial", file, beside, count),
          null);
    }
  }

  private static boolean isOfOtherCatalog(Path earlier, Path copy) throws IOException {
    try {
      return Files.exists(earlier)
          && !FileHeader.read(earlier).identity().equals(FileHeader.read(copy).identity());
    } catch (Refusal unusable) {
      return false;
    }
  }

  /** Whether an earlier backup could fill holes that a repair without it has left in the store. */
  private static boolean holdsWhatIsLost(
      Path earlier, Path copy, Salvage written, TableKeeper keeper) throws IOException {
    try {
      return Files.exists(earlier)
          && FileHeader.read(earlier).identity().equals(FileHeader.read(copy).identity())
          && new StoreRewrite(written, Optional.of(Salvage.of(earlier)), keeper)
              .hasSomethingToGain();
    } catch (Refusal unusable) {
      return false;
    }
  }

  private static Path free(Path file, String ending) {
    Path free = file.resolveSibling(file.getFileName() + ending);
    return Files.exists(free) ? free(free, "+") : free;
  }

  /**
   * Whether the target may be overwritten: only an earlier backup may, never another file or a
   * catalogue's own store.
   */
  private static Path replaceable(Path file, Path folder) throws IOException {
    if (!Files.exists(file)) {
      return file.toAbsolutePath();
    }
    Path target = file.toRealPath();
    if (!Files.isRegularFile(target)
        || target.endsWith(DataFile.NAME)
        || Files.isSameFile(target, folder.resolve(DataFile.NAME))
        || !isBackup(target)) {
      throw new Refusal("store.not-a-backup", file);
    }
    return target;
  }

  private static boolean isBackup(Path file) throws IOException {
    try {
      return Files.size(file) == 0 || FileHeader.read(file).commits() > 0;
    } catch (Refusal other) {
      return other instanceof DamagedData;
    }
  }
}
