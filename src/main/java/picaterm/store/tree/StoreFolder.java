package picaterm.store.tree;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import picaterm.store.Transaction;
import picaterm.store.file.DamageReport;
import picaterm.store.file.DataFile;
import picaterm.store.file.Disk;
import picaterm.store.file.FolderLock;
import picaterm.store.file.MappedFile;
import picaterm.store.file.Pages;
import picaterm.store.file.RedoFile;
import picaterm.text.Refusal;

/** What is done to a store's folder beside reading and writing records. */
public final class StoreFolder {
  private StoreFolder() {}

  public static boolean exists(Path folder) {
    return Files.exists(folder.resolve(DataFile.NAME));
  }

  public static boolean isInUse(Path folder) {
    try {
      if (exists(folder)) {
        new FolderLock(folder).close();
      }
      return false;
    } catch (Refusal locked) {
      return true;
    } catch (IOException e) {
      throw Refusal.ofFile(folder, e);
    }
  }

  public static DamageReport report(Path folder) {
    return new DamageReport(folder.resolve(DataFile.NAME));
  }

  /** Makes the folder for a new store, so that it can be locked. */
  public static void prepare(Path folder) throws IOException {
    refuseExisting(folder);
    Files.createDirectories(folder);
  }

  /** On the writer thread, under the folder's lock. */
  public static void create(Path folder, UUID identity, Consumer<Transaction> first, Disk disk)
      throws IOException {
    refuseExisting(folder);
    Pages pages = new Pages(MappedFile.EMPTY);
    try (OpenTransaction edit = new OpenTransaction(pages, report(folder))) {
      first.accept(edit);
      edit.finish();
    }
    Thread.interrupted();
    DataFile.create(folder, identity, pages, disk);
  }

  public static void hideFromOthers(Path folder) {
    for (String name : List.of(DataFile.NAME, RedoFile.NAME)) {
      PosixFileAttributeView view =
          Files.getFileAttributeView(folder.resolve(name), PosixFileAttributeView.class);
      try {
        if (view != null && Files.exists(folder.resolve(name))) {
          Set<PosixFilePermission> permissions = view.readAttributes().permissions();
          if (permissions.removeIf(permission -> permission.name().startsWith("OTHERS"))) {
            view.setPermissions(permissions);
          }
        }
      } catch (IOException e) {
        throw Refusal.ofFile(folder.resolve(name), e);
      }
    }
  }

  private static void refuseExisting(Path folder) {
    if (exists(folder)) {
      throw new Refusal("store.exists", folder);
    }
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new Refusal("store.not-a-folder", folder);
    }
  }
}
