package picaterm.cli.io;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Set;

/**
 * A file that is written under another name and gets its own only when it is whole. It is as
 * private as the file that it replaces. Unfinished, it goes on closing or when the process ends.
 */
final class AtomicFile implements Closeable {
  private final Path target;
  private final Path part;
  private final OutputStream stream;
  private final Thread atExit = new Thread(this::discard, "discard output");

  AtomicFile(Path file) throws IOException {
    boolean exists = Files.exists(file);
    if (exists) {
      file.getFileSystem().provider().checkAccess(file, AccessMode.WRITE);
    }
    target = exists ? file.toRealPath() : file;
    part = target.resolveSibling(".picaterm-" + Long.toHexString(System.nanoTime()) + ".part");
    stream = Files.newOutputStream(part, CREATE_NEW, WRITE);
    try {
      if (exists) {
        takeOverPermissions();
      }
      Runtime.getRuntime().addShutdownHook(atExit);
    } catch (IOException | IllegalStateException e) {
      close();
      throw e;
    }
  }

  OutputStream stream() {
    return stream;
  }

  boolean hasPredecessor() {
    return Files.exists(target);
  }

  void finish() throws IOException {
    stream.close();
    try (FileChannel channel = FileChannel.open(part, WRITE)) {
      channel.force(true);
    }
    Files.move(part, target, ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    try {
      Runtime.getRuntime().removeShutdownHook(atExit);
    } catch (IllegalStateException exiting) {
      // The hook is running, and there is no harm in deleting twice.
    }
    try {
      stream.close();
    } finally {
      Files.deleteIfExists(part);
    }
  }

  private void takeOverPermissions() throws IOException {
    PosixFileAttributeView posix = Files.getFileAttributeView(part, PosixFileAttributeView.class);
    AclFileAttributeView acl = Files.getFileAttributeView(part, AclFileAttributeView.class);
    if (posix != null) {
      Set<PosixFilePermission> wanted = Files.getPosixFilePermissions(target);
      // On a USB stick or a Windows share all files have the same permissions, and setting them may
      // fail.
      if (!wanted.equals(posix.readAttributes().permissions())) {
        posix.setPermissions(wanted);
      }
    } else if (acl != null) {
      var wanted = Files.getFileAttributeView(target, AclFileAttributeView.class).getAcl();
      if (!wanted.equals(acl.getAcl())) {
        acl.setAcl(wanted);
      }
    }
  }

  private void discard() {
    try {
      Files.deleteIfExists(part);
    } catch (IOException nobodyToTell) {
      // The process is ending.
    }
  }
}
