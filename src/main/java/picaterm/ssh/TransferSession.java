package picaterm.ssh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Set;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.common.channel.ChannelAsyncOutputStream;
import org.apache.sshd.common.session.Session;
import org.apache.sshd.common.util.buffer.ByteArrayBuffer;
import org.apache.sshd.scp.common.ScpTransferEventListener;
import org.apache.sshd.server.channel.ChannelSession;
import org.apache.sshd.server.session.ServerSession;
import org.apache.sshd.sftp.server.SftpEventListener;
import picaterm.text.Language;
import picaterm.text.Message;
import picaterm.workstation.server.ListedSession;
import picaterm.workstation.server.SessionList;

/** One sftp or scp channel among the sessions, where an admin can write to it and end it. */
record TransferSession(ListedSession listed)
    implements SftpEventListener, ScpTransferEventListener {

  /** Lists the channel until it closes. */
  static TransferSession open(
      ChannelSession channel, String protocol, SessionList sessions, Language language) {
    ListedSession listed =
        sessions.open(
            channel.getSession().getUsername(),
            Logins.address(channel.getSession()),
            Message.verbatim(protocol),
            reason -> {
              tell(channel, language.say(reason));
              channel.close(false);
            });
    listed.onMessage(
        () -> listed.takeMessages().forEach(each -> tell(channel, language.say(each))));
    channel.addCloseFutureListener(closed -> listed.close());
    return new TransferSession(listed);
  }

  /** A line on the channel's stderr, which OpenSSH passes on. Does not wait for the client. */
  static void tell(ChannelSession channel, String line) {
    try {
      new ChannelAsyncOutputStream(channel, SshConstants.SSH_MSG_CHANNEL_EXTENDED_DATA)
          .writeBuffer(new ByteArrayBuffer((line + "\n").getBytes(UTF_8)));
    } catch (IOException gone) {
      // Nobody is left to tell.
    }
  }

  @Override
  public void received(ServerSession connection, int type, int id) {
    listed.markActive();
  }

  @Override
  public void startFileEvent(
      Session connection, FileOperation way, Path file, long size, Set<PosixFilePermission> mode) {
    listed.markActive();
  }
}
