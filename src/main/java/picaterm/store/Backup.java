package picaterm.store;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import picaterm.text.Message;
import picaterm.text.Refusal;

/** A backup is the data file as of one commit, so it carries its format version and checksums. */
public final class Backup {
  private Backup() {}

  /** On the writer thread. The file is readable by its owner alone, and appears only when whole. */
  static void write(DataFile data, Path folder, Path file) throws IOException {
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    if (Files.exists(target) && !isReplaceable(target, folder)) {
      throw new Refusal("store.not-a-backup", file);
    }
    Path part = Files.createTempFile(target.resolveSibling(""), ".picaterm-", ".part");
    try {
      try (Disk.Output output = Disk.real(part)) {
        data.copyTo(output);
        output.sync();
      }
      Files.move(part, target, ATOMIC_MOVE);
      DataFile.syncFolder(target.resolveSibling(""));
    } finally {
      Files.deleteIfExists(part);
    }
  }

  /** Only an earlier backup is; not some other file, and no catalogue's own. */
  private static boolean isReplaceable(Path target, Path folder) throws IOException {
    if (!Files.isRegularFile(target)
        || target.endsWith(DataFile.NAME)
        || Files.isSameFile(target, folder.resolve(DataFile.NAME))) {
      return false;
    }
    try {
      return Files.size(target) == 0 || Header.read(target).commits() > 0;
    } catch (Refusal foreign) {
      return false;
    }
  }

  /**
   * Makes the backup the folder's store, after reading all of it, and returns how many records it
   * has. The store that was there moves into {@code aside}, with the {@code derived} folder.
   */
  public static int restore(Path file, Path folder, String derived, Path aside) {
    try {
      Header.read(file);
    } catch (IOException e) {
      throw Refusal.ofFile(file, e);
    }
    try {
      Files.createDirectories(folder);
      FolderLock lock = new FolderLock(folder);
      try (lock) {
        return restoreLocked(file, folder, derived, aside);
      }
    } catch (IOException e) {
      throw Refusal.ofFile(folder, e);
    }
  }

  private static int restoreLocked(Path file, Path folder, String derived, Path aside)
      throws IOException {
    Path trial = Files.createTempDirectory(folder, "restoring-");
    Path copy = trial.resolve(DataFile.NAME);
    try {
      Files.copy(file, copy);
      copy.toFile().setWritable(true);
      try (FileChannel channel = FileChannel.open(copy, StandardOpenOption.WRITE)) {
        channel.force(true);
      }
      int count = readAll(trial, file);
      if (Store.exists(folder)) {
        Files.createDirectory(aside);
        for (String name : List.of(DataFile.NAME, RedoFile.NAME, derived)) {
          if (Files.exists(folder.resolve(name))) {
            Files.move(folder.resolve(name), aside.resolve(name), ATOMIC_MOVE);
          }
        }
      }
      // A redo file without its data file must not be laid over this one.
      Files.deleteIfExists(folder.resolve(RedoFile.NAME));
      Files.move(copy, folder.resolve(DataFile.NAME), ATOMIC_MOVE);
      DataFile.syncFolder(folder);
      return count;
    } finally {
      for (String name : List.of(DataFile.NAME, RedoFile.NAME, FolderLock.NAME, "")) {
        Files.deleteIfExists(trial.resolve(name));
      }
    }
  }

  private static int readAll(Path trial, Path file) {
    try (Store store = Store.open(trial)) {
      for (int number = 1; number <= store.lastNumber(); number++) {
        store.get(number);
      }
      return store.count();
    } catch (Refusal damage) {
      throw new Refusal(Message.of("store.bad-backup", file, ofBackup(damage.reason())), damage);
    }
  }

  /** The store's own words would name the trial copy, and advise to restore a backup. */
  private static Message ofBackup(Message fault) {
    List<Object> about = fault.arguments();
    return switch (fault.key()) {
      case "store.truncated" -> Message.of("store.backup-cut", about.get(1), about.get(2));
      case "store.damaged-record" -> Message.of("store.backup-record", about.get(0));
      case "store.damaged" -> Message.of("store.backup-tables");
      default -> fault;
    };
  }
}
