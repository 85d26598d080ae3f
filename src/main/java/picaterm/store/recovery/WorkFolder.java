package picaterm.store.recovery;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Optional;
import picaterm.store.file.DataFile;
import picaterm.store.file.Disk;
import picaterm.store.file.RedoFile;

/** A private folder in which a data file is made, to be moved to its place when it is whole. */
public final class WorkFolder implements Closeable {
  private final Path path;
  private final Closeable held;

  public WorkFolder(Path parent) throws IOException {
    path = Files.createTempDirectory(parent, ".picaterm-");
    held = Leftovers.hold(path);
  }

  /** Removes what killed jobs have left beside this folder, except where a needed file lies. */
  public void clearLeftovers(Optional<Path> needed) {
    Leftovers.clearBeside(path, needed);
  }

  public Path path() {
    return path;
  }

  public Path dataFile() {
    return path.resolve(DataFile.NAME);
  }

  /** Gives the data file another's permissions, and its owner if we may: it holds passwords. */
  public void protectLike(Path model) throws IOException {
    PosixFileAttributeView view =
        Files.getFileAttributeView(dataFile(), PosixFileAttributeView.class);
    if (view != null) {
      PosixFileAttributes wanted = Files.readAttributes(model, PosixFileAttributes.class);
      view.setPermissions(wanted.permissions());
      dataFile().toFile().setWritable(true);
      try {
        view.setGroup(wanted.group());
        view.setOwner(wanted.owner());
      } catch (IOException onlyRootMay) {
        // It stays ours, like any file that we write.
      }
    }
  }

  public void moveTo(Path target) throws IOException {
    Files.move(dataFile(), target, ATOMIC_MOVE);
    DataFile.syncFolder(target.resolveSibling(""));
  }

  /**
   * Makes the data file the store of a locked folder. The store that was there goes into {@code
   * aside}, with the {@code derived} folder. At no moment is the folder without a whole store.
   */
  void install(Path folder, String derived, Path aside) throws IOException {
    Path present = folder.resolve(DataFile.NAME);
    boolean replaces = Files.exists(present);
    if (replaces) {
      Files.createDirectory(aside);
      try {
        Files.createLink(aside.resolve(DataFile.NAME), present);
      } catch (IOException | UnsupportedOperationException noLinks) {
        Files.copy(present, aside.resolve(DataFile.NAME));
      }
    }
    // The old redo file and index must not be used with the new file, which has the same identity
    // but other contents.
    for (String name : new String[] {RedoFile.NAME, derived}) {
      if (Files.exists(folder.resolve(name))) {
        Files.move(folder.resolve(name), (replaces ? aside : path).resolve(name), ATOMIC_MOVE);
      }
    }
    DataFile.syncFolder(replaces ? aside : folder);
    moveTo(present);
  }

  /**
   * Like {@link #install}, but the old store and the {@code derived} folder are dropped. The old
   * file must hold its last commit.
   */
  void replace(Path folder, String derived) throws IOException {
    // Clearing the redo file is not synced, so a power cut could bring back the old file's pages.
    try (Disk.Output redo = Disk.real(folder.resolve(RedoFile.NAME))) {
      redo.truncate(0);
      redo.sync();
    }
    if (Files.exists(folder.resolve(derived))) {
      Files.move(folder.resolve(derived), path.resolve(derived), ATOMIC_MOVE);
    }
    DataFile.syncFolder(folder);
    moveTo(folder.resolve(DataFile.NAME));
  }

  @Override
  public void close() throws IOException {
    Leftovers.remove(path, held);
  }
}
