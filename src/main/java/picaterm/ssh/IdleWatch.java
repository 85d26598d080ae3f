package picaterm.ssh;

import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.sshd.common.AttributeRepository.AttributeKey;
import org.apache.sshd.common.session.Session;
import org.apache.sshd.scp.common.ScpTransferEventListener;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.session.ServerSession;
import org.apache.sshd.sftp.server.SftpEventListener;
import org.jspecify.annotations.Nullable;
import picaterm.text.Message;

/**
 * Ends the screens and scripts that have had no input and no job for too long, and the connections
 * that nothing uses. The SSH library's own timer would count a client's keep-alive packets.
 */
final class IdleWatch implements SftpEventListener, ScpTransferEventListener, AutoCloseable {
  private static final long MILLISECONDS_BETWEEN_LOOKS = 500;

  private final AttributeKey<Long> lastUse = new AttributeKey<>();
  private final AttributeKey<Path> copying = new AttributeKey<>();
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private final SshServer ssh;
  private final Set<SessionChannel> running;
  private final Duration limit;

  IdleWatch(SshServer ssh, Set<SessionChannel> running, Duration limit) {
    this.ssh = ssh;
    this.running = running;
    this.limit = limit;
  }

  void start() {
    var unused =
        timer.scheduleWithFixedDelay(
            this::look, 0, MILLISECONDS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
  }

  @Override
  public void received(ServerSession connection, int type, int id) {
    use(connection);
  }

  @Override
  public void startFileEvent(
      Session connection, FileOperation way, Path file, long size, Set<PosixFilePermission> mode) {
    connection.setAttribute(copying, file);
  }

  @Override
  public void endFileEvent(
      Session connection,
      FileOperation way,
      Path file,
      long size,
      Set<PosixFilePermission> mode,
      @Nullable Throwable failure) {
    use(connection);
    connection.removeAttribute(copying);
  }

  /** Notes that a connection is in use. */
  void use(Session connection) {
    connection.setAttribute(lastUse, System.nanoTime());
  }

  private void look() {
    Set<Session> atWork = new HashSet<>();
    for (SessionChannel channel : running) {
      channel.stopIfClosing();
      if (!channel.isDismissed()) {
        atWork.add(channel.connection());
        if (channel.idle().compareTo(limit) > 0) {
          channel.dismiss(Message.of("ssh.idle", limit.toMinutes()));
        }
      }
    }
    for (Session connection : ssh.getActiveSessions()) {
      Long last = connection.getAttribute(lastUse);
      if (last == null || atWork.contains(connection) || connection.getAttribute(copying) != null) {
        use(connection);
      } else if (System.nanoTime() - last > limit.toNanos()) {
        connection.close(true);
      }
    }
  }

  @Override
  public void close() {
    timer.shutdownNow();
  }
}
