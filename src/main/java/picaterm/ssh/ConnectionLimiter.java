package picaterm.ssh;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.common.session.Session;
import org.apache.sshd.common.session.SessionListener;
import picaterm.text.Language;
import picaterm.text.Message;

/** Counts the connections, and logs who comes and goes. */
final class ConnectionLimiter implements SessionListener {
  private final Set<Session> open = ConcurrentHashMap.newKeySet();
  private final int most;
  private final ServerLog journal;
  private final Language language;

  ConnectionLimiter(int most, ServerLog journal, Language language) {
    this.most = most;
    this.journal = journal;
    this.language = language;
  }

  @Override
  public void sessionCreated(Session session) {
    open.add(session);
  }

  @Override
  public void sessionPeerIdentificationReceived(
      Session session, String version, List<String> lines) {
    if (open.size() > most) {
      open.remove(session);
      journal.note("refused", "-", Logins.address(session), "too many connections");
      hangUp(session, Message.of("ssh.full", most));
    }
  }

  @Override
  public void sessionEvent(Session session, Event event) {
    if (event == Event.Authenticated) {
      journal.note("login", session.getUsername(), Logins.address(session));
    }
  }

  @Override
  public void sessionClosed(Session session) {
    open.remove(session);
    if (session.isAuthenticated()) {
      journal.note("logout", session.getUsername(), Logins.address(session));
    }
  }

  private void hangUp(Session session, Message reason) {
    try {
      session.disconnect(SshConstants.SSH2_DISCONNECT_BY_APPLICATION, language.say(reason));
    } catch (IOException gone) {
      session.close(true);
    }
  }
}
