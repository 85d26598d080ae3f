package picaterm.ssh;

import java.net.InetSocketAddress;
import java.security.PublicKey;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.sshd.common.AttributeRepository.AttributeKey;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.session.Session;
import org.apache.sshd.server.auth.AsyncAuthException;
import org.apache.sshd.server.session.ServerSession;
import picaterm.catalog.Account;
import picaterm.catalog.Accounts;
import picaterm.text.Refusal;

/** Decides who gets in. */
final class Logins implements AutoCloseable {
  /** The account that a session's credentials were checked against. */
  private final AttributeKey<Account> checked = new AttributeKey<>();

  private final Accounts accounts;
  private final ServerLog journal;
  private final PasswordThrottle throttle;

  /** One thread, and not the network's, so that hashing holds up nobody who is at work. */
  private final ScheduledExecutorService hasher = Executors.newSingleThreadScheduledExecutor();

  Logins(Accounts accounts, ServerLog journal, Clock clock) {
    this.accounts = accounts;
    this.journal = journal;
    throttle = new PasswordThrottle(clock);
  }

  static String address(Session session) {
    return session.getRemoteAddress() instanceof InetSocketAddress address
        ? address.getAddress().getHostAddress()
        : "?";
  }

  /** Must answer at once: the library verifies the signature only after a direct answer. */
  boolean byKey(String name, PublicKey key, ServerSession session) {
    Optional<Account> account;
    try {
      account = accounts.findUnlocked(name).filter(each -> Credentials.hasKey(each, key));
    } catch (Refusal unreadable) {
      journal.note("refused", name, address(session), unreadable.getMessage());
      return false;
    }
    account.ifPresentOrElse(
        each -> session.setAttribute(checked, each),
        () -> refuse(name, session, "key " + KeyUtils.getFingerPrint(key)));
    return account.isPresent();
  }

  /**
   * Checks the password on another thread. The thrown exception tells the SSH library to wait for
   * the result.
   */
  boolean byPassword(String name, String password, ServerSession session) {
    String who = address(session) + " " + name;
    Optional<Duration> wait = throttle.admit(who);
    if (wait.isEmpty()) {
      journal.note("refused", name, address(session), "too many attempts");
      session.close(false);
      return false;
    }
    AsyncAuthException answer = new AsyncAuthException();
    var unused =
        hasher.schedule(
            () -> answer.setAuthed(session.isOpen() && admits(who, name, password, session)),
            wait.get().toMillis(),
            TimeUnit.MILLISECONDS);
    throw answer;
  }

  /**
   * Whether the password is right. Exceptions are caught here, since the executor would drop them
   * and leave the client waiting.
   */
  private boolean admits(String who, String name, String password, ServerSession session) {
    try {
      return verify(who, name, password, session);
    } catch (Refusal unreadable) {
      journal.note("refused", name, address(session), unreadable.getMessage());
    } catch (RuntimeException | Error crash) {
      Thread thread = Thread.currentThread();
      thread.getUncaughtExceptionHandler().uncaughtException(thread, crash);
    }
    return false;
  }

  private boolean verify(String who, String name, String password, ServerSession session) {
    Optional<Account> account = accounts.findUnlocked(name);
    if (!Credentials.hasPassword(account, password)) {
      refuse(name, session, "password");
      return false;
    }
    throttle.succeeded(who);
    session.setAttribute(checked, account.orElseThrow());
    return true;
  }

  private void refuse(String name, Session session, String offered) {
    boolean locked = accounts.find(name).isPresent() && accounts.findUnlocked(name).isEmpty();
    journal.note("refused", name, address(session), locked ? "locked" : offered);
  }

  /** The account of a session that has logged in, unless it has been changed or locked since. */
  Optional<Account> of(Session session) {
    return Optional.ofNullable(session.getAttribute(checked))
        .filter(
            account ->
                session.isAuthenticated() && account.user().name().equals(session.getUsername()))
        .filter(
            account -> accounts.findUnlocked(account.user().name()).equals(Optional.of(account)));
  }

  @Override
  public void close() {
    hasher.shutdownNow();
  }
}
