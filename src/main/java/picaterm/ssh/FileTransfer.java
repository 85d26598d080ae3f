package picaterm.ssh;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystem;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.security.Principal;
import java.util.List;
import java.util.Set;
import org.apache.sshd.common.file.FileSystemFactory;
import org.apache.sshd.common.session.SessionContext;
import org.apache.sshd.scp.server.ScpCommandFactory;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.command.CommandFactory;
import org.apache.sshd.sftp.server.SftpFileSystemAccessor;
import org.apache.sshd.sftp.server.SftpSubsystemFactory;
import org.apache.sshd.sftp.server.SftpSubsystemProxy;
import org.jspecify.annotations.Nullable;

/** sftp and scp, within the user's own folder. */
final class FileTransfer {
  private FileTransfer() {}

  /** {@code others} gets the commands that are not scp's. */
  static void offer(SshServer server, ServerFolder folder, CommandFactory others) {
    server.setFileSystemFactory(
        new FileSystemFactory() {
          @Override
          public @Nullable Path getUserHomeDir(SessionContext session) {
            return null;
          }

          @Override
          public FileSystem createFileSystem(SessionContext session) throws IOException {
            return folder.files(session.getUsername());
          }
        });
    server.setSubsystemFactories(
        List.of(
            new SftpSubsystemFactory.Builder().withFileSystemAccessor(new PlainFiles()).build()));
    server.setCommandFactory(new ScpCommandFactory.Builder().withDelegate(others).build());
  }

  /** Refuses links, which could lead out of the user's folder, and changes of owner. */
  private static final class PlainFiles implements SftpFileSystemAccessor {
    @Override
    public void createLink(SftpSubsystemProxy subsystem, Path link, Path existing, boolean symbolic)
        throws IOException {
      throw new AccessDeniedException(link.toString());
    }

    @Override
    public void setFileOwner(
        SftpSubsystemProxy subsystem, Path file, Principal owner, LinkOption... options)
        throws IOException {
      throw new AccessDeniedException(file.toString());
    }

    @Override
    public void setGroupOwner(
        SftpSubsystemProxy subsystem, Path file, Principal group, LinkOption... options)
        throws IOException {
      throw new AccessDeniedException(file.toString());
    }

    /** The file gets the server's usual permissions, whatever the client had. */
    @Override
    public void setFilePermissions(
        SftpSubsystemProxy subsystem,
        Path file,
        Set<PosixFilePermission> permissions,
        LinkOption... options) {}
  }
}
