package picaterm.ssh;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channel;
import java.nio.channels.FileLock;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermission;
import java.security.Principal;
import java.util.List;
import java.util.Set;
import org.apache.sshd.common.file.FileSystemFactory;
import org.apache.sshd.common.session.Session;
import org.apache.sshd.common.session.SessionContext;
import org.apache.sshd.scp.common.helpers.DefaultScpFileOpener;
import org.apache.sshd.scp.server.ScpCommandFactory;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.channel.ChannelSession;
import org.apache.sshd.server.command.Command;
import org.apache.sshd.server.command.CommandFactory;
import org.apache.sshd.server.subsystem.SubsystemFactory;
import org.apache.sshd.sftp.server.FileHandle;
import org.apache.sshd.sftp.server.SftpFileSystemAccessor;
import org.apache.sshd.sftp.server.SftpSubsystem;
import org.apache.sshd.sftp.server.SftpSubsystemFactory;
import org.apache.sshd.sftp.server.SftpSubsystemProxy;
import org.jspecify.annotations.Nullable;
import picaterm.ssh.quota.FolderQuota;
import picaterm.ssh.quota.LimitedFiles;
import picaterm.ssh.quota.UploadChannel;
import picaterm.text.Language;
import picaterm.text.internal.QuotaExceeded;
import picaterm.workstation.server.SessionList;

/** sftp and scp, within the user's own folder. */
final class FileTransfer {
  private FileTransfer() {}

  /** Opens the folder of a connection's user, or refuses. */
  interface FileSystemOpener {
    FileSystem open(Session connection) throws IOException;
  }

  /** {@code others} gets the commands that are not scp's. */
  static void offer(
      SshServer server,
      FileSystemOpener files,
      IdleWatch idle,
      SessionList sessions,
      Language language,
      CommandFactory others) {
    server.setFileSystemFactory(
        new FileSystemFactory() {
          @Override
          public @Nullable Path getUserHomeDir(SessionContext session) {
            return null;
          }

          @Override
          public FileSystem createFileSystem(SessionContext session) throws IOException {
            return files.open((Session) session);
          }
        });
    server.setSubsystemFactories(
        List.of(
            new SubsystemFactory() {
              @Override
              public String getName() {
                return SftpSubsystemFactory.NAME;
              }

              @Override
              public Command createSubsystem(ChannelSession channel) throws IOException {
                SftpSubsystemFactory sftp =
                    new SftpSubsystemFactory.Builder()
                        .withFileSystemAccessor(new PlainFiles())
                        .build();
                sftp.addSftpEventListener(idle);
                sftp.addSftpEventListener(
                    TransferSession.open(channel, getName(), sessions, language));
                return sftp.createSubsystem(channel);
              }
            }));
    server.setCommandFactory(
        (channel, command) -> {
          ScpCommandFactory scp =
              new ScpCommandFactory.Builder()
                  .withFileOpener(new AnnouncedFiles())
                  .addEventListener(idle)
                  .build();
          if (!scp.isSupportedCommand(channel, command)) {
            return others.createCommand(channel, command);
          }
          scp.addEventListener(TransferSession.open(channel, "scp", sessions, language));
          return scp.createCommand(channel, command);
        });
  }

  /** scp's own protocol names a file's size first, so one that cannot fit is not begun. */
  private static final class AnnouncedFiles extends DefaultScpFileOpener {
    @Override
    public OutputStream openWrite(
        Session session,
        Path file,
        long size,
        Set<PosixFilePermission> permissions,
        OpenOption... options)
        throws IOException {
      LimitedFiles.quotaOf(file).require(size - (Files.exists(file) ? Files.size(file) : 0));
      return super.openWrite(session, file, size, permissions, options);
    }
  }

  /**
   * Refuses links, which could lead out of the user's folder, changes of owner, and what exceeds
   * the quota.
   */
  private static final class PlainFiles implements SftpFileSystemAccessor {
    @Override
    public SeekableByteChannel openFile(
        SftpSubsystemProxy subsystem,
        FileHandle handle,
        Path file,
        String name,
        Set<? extends OpenOption> options,
        FileAttribute<?>... attributes)
        throws IOException {
      boolean creates =
          options.contains(StandardOpenOption.CREATE)
              || options.contains(StandardOpenOption.CREATE_NEW);
      if (creates && !Files.exists(file)) {
        try {
          LimitedFiles.quotaOf(file).take(FolderQuota.ENTRY);
        } catch (QuotaExceeded full) {
          tell(subsystem, full);
          throw full;
        }
      }
      SeekableByteChannel channel =
          SftpFileSystemAccessor.super.openFile(subsystem, handle, file, name, options, attributes);
      return options.contains(StandardOpenOption.WRITE)
              || options.contains(StandardOpenOption.APPEND)
          ? new UploadChannel(channel, file, full -> tell(subsystem, full))
          : channel;
    }

    /** OpenSSH shows only "Failure" for a refused write, but passes on the channel's stderr. */
    private static void tell(SftpSubsystemProxy subsystem, QuotaExceeded full) {
      TransferSession.tell(
          ((SftpSubsystem) subsystem).getServerChannelSession(), String.valueOf(full.getMessage()));
    }

    @Override
    public FileLock tryLock(
        SftpSubsystemProxy subsystem,
        FileHandle handle,
        Path file,
        String name,
        Channel channel,
        long position,
        long size,
        boolean shared)
        throws IOException {
      return SftpFileSystemAccessor.super.tryLock(
          subsystem, handle, file, name, UploadChannel.unwrapped(channel), position, size, shared);
    }

    @Override
    public void syncFileData(
        SftpSubsystemProxy subsystem, FileHandle handle, Path file, String name, Channel channel)
        throws IOException {
      SftpFileSystemAccessor.super.syncFileData(
          subsystem, handle, file, name, UploadChannel.unwrapped(channel));
    }

    @Override
    public void closeFile(
        SftpSubsystemProxy subsystem,
        FileHandle handle,
        Path file,
        String name,
        Channel channel,
        Set<? extends OpenOption> options)
        throws IOException {
      try (channel) {
        SftpFileSystemAccessor.super.closeFile(
            subsystem, handle, file, name, UploadChannel.unwrapped(channel), options);
      }
    }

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
