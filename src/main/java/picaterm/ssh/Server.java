package picaterm.ssh;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.channels.UnresolvedAddressException;
import java.security.KeyPair;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.keyprovider.KeyPairProvider;
import org.apache.sshd.common.session.Session;
import org.apache.sshd.common.session.SessionDisconnectHandler;
import org.apache.sshd.common.session.helpers.TimeoutIndicator;
import org.apache.sshd.core.CoreModuleProperties;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.auth.password.UserAuthPasswordFactory;
import org.apache.sshd.server.auth.pubkey.UserAuthPublicKeyFactory;
import org.apache.sshd.server.channel.ChannelSession;
import org.apache.sshd.server.channel.ChannelSessionFactory;
import org.apache.sshd.server.forward.RejectAllForwardingFilter;
import picaterm.catalog.Account;
import picaterm.catalog.Catalog;
import picaterm.catalog.Observer;
import picaterm.store.Change;
import picaterm.text.Message;
import picaterm.text.Refusal;

/** Serves one catalogue to its accounts. There is no shell and no forwarding. */
public final class Server implements AutoCloseable {
  private static final Duration LOGIN_TIME = Duration.ofMinutes(1);
  private static final Duration TIME_TO_LEAVE = Duration.ofSeconds(5);
  private static final int CHANNELS_PER_CONNECTION = 8;
  private static final int LOGIN_ATTEMPTS = 10;
  private static final int LOGGED_IDNS = 20;

  private final SshServer ssh = SshServer.setUpDefaultServer();
  private final Set<SessionChannel> running = ConcurrentHashMap.newKeySet();
  private final ServerFolder folder;
  private final Host host;
  private final ServerLog journal;
  private final Logins logins;
  private final KeyPair hostKey;

  /** Starts to listen. {@code complaints} hears of faults that no user could be told. */
  public Server(
      Catalog catalog,
      ServerFolder folder,
      InetSocketAddress address,
      Limits limits,
      Host host,
      Consumer<Message> complaints) {
    this.folder = folder;
    this.host = host;
    try {
      folder.make();
      hostKey = folder.hostKey();
    } catch (IOException e) {
      throw Refusal.ofFile(folder.catalog(), e);
    }
    journal = new ServerLog(folder.log(), catalog.clock(), complaints);
    logins = new Logins(catalog.accounts(), journal, catalog.clock());
    configure(limits);
    catalog.observe(new Changes());
    ssh.setHost(address.getHostString());
    ssh.setPort(address.getPort());
    try {
      ssh.start();
    } catch (IOException | UnresolvedAddressException e) {
      logins.close();
      throw new Refusal(
          Message.of("ssh.cannot-listen", address.getHostString(), address.getPort(), cause(e)), e);
    }
    journal.note("started", address.getHostString() + ":" + port());
  }

  /** Java tells the usual causes apart only by the system's words. */
  private static Message cause(Exception failure) {
    String words = failure.getMessage();
    if (words == null || words.contains("Cannot assign")) {
      return Message.of("ssh.no-address");
    }
    if (words.contains("already in use")) {
      return Message.of("ssh.port-taken");
    }
    return words.contains("Permission denied")
        ? Message.of("ssh.port-reserved")
        : Message.verbatim(words);
  }

  public int port() {
    return ssh.getPort();
  }

  public String fingerprint() {
    return KeyUtils.getFingerPrint(hostKey.getPublic());
  }

  /** Tells the users, gives their sessions a moment to keep their drafts, and hangs up. */
  @Override
  public void close() {
    ssh.setShellFactory(null);
    ssh.setCommandFactory(null);
    List<SessionChannel> leaving = List.copyOf(running);
    leaving.forEach(channel -> channel.dismiss(Message.of("ssh.stopping")));
    long deadline = System.nanoTime() + TIME_TO_LEAVE.toNanos();
    try (logins) {
      for (SessionChannel channel : leaving) {
        channel.awaitEnd(Duration.ofNanos(deadline - System.nanoTime()));
      }
      // A client hangs up by itself once it has its exit code. Cut off sooner, it reports a fault.
      while (!leaving.isEmpty()
          && !ssh.getActiveSessions().isEmpty()
          && deadline - System.nanoTime() > 0) {
        Thread.sleep(20);
      }
      ssh.close(false).await(TIME_TO_LEAVE);
      ssh.stop(true);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (IOException hungUpAnyway) {
      // The process is ending, and takes its sockets along.
    }
    journal.note("stopped");
  }

  private void configure(Limits limits) {
    ssh.setKeyPairProvider(KeyPairProvider.wrap(hostKey));
    ssh.setUserAuthFactories(
        List.of(UserAuthPublicKeyFactory.INSTANCE, UserAuthPasswordFactory.INSTANCE));
    ssh.setPublickeyAuthenticator(logins::byKey);
    ssh.setPasswordAuthenticator(logins::byPassword);
    ssh.setForwardingFilter(RejectAllForwardingFilter.INSTANCE);
    ssh.setChannelFactories(List.of(ChannelSessionFactory.INSTANCE));
    ssh.setShellFactory(channel -> open(channel, Optional.empty()));
    FileTransfer.offer(ssh, folder, (channel, command) -> open(channel, Optional.of(command)));
    ssh.addSessionListener(new ConnectionLimiter(limits.connections(), journal, host.language()));
    ssh.setSessionDisconnectHandler(
        new SessionDisconnectHandler() {
          /**
           * On an idle time-out the screen is first closed properly. If the connection remains, the
           * next time-out cuts it.
           */
          @Override
          public boolean handleTimeoutDisconnectReason(Session session, TimeoutIndicator timeout) {
            List<SessionChannel> silent =
                running.stream().filter(channel -> channel.isAtWorkOn(session)).toList();
            silent.forEach(
                channel -> channel.dismiss(Message.of("ssh.idle", limits.idle().toMinutes())));
            return !silent.isEmpty();
          }
        });
    CoreModuleProperties.IDLE_TIMEOUT.set(ssh, limits.idle());
    CoreModuleProperties.NIO2_READ_TIMEOUT.set(ssh, limits.idle().plus(LOGIN_TIME));
    CoreModuleProperties.AUTH_TIMEOUT.set(ssh, LOGIN_TIME);
    CoreModuleProperties.MAX_AUTH_REQUESTS.set(ssh, LOGIN_ATTEMPTS);
    CoreModuleProperties.MAX_CONCURRENT_CHANNELS.set(ssh, CHANNELS_PER_CONNECTION);
    CoreModuleProperties.TCP_NODELAY.set(ssh, true);
    CoreModuleProperties.SOCKET_KEEPALIVE.set(ssh, true);
    CoreModuleProperties.SOCKET_BACKLOG.set(ssh, limits.connections());
    // What a client can make the server hold for one channel.
    CoreModuleProperties.WINDOW_SIZE.set(ssh, 256L * 1024);
  }

  private SessionChannel open(ChannelSession channel, Optional<String> command) throws IOException {
    Account account =
        logins.of(channel.getSession()).orElseThrow(() -> new IOException("the account is gone"));
    return new SessionChannel(account.user(), command, host, folder, running);
  }

  private final class Changes implements Observer {
    @Override
    public void changed(Change change, List<String> idns) {
      journal.note(
          change.kind().name().toLowerCase(Locale.ROOT),
          change.user(),
          change.code(),
          Integer.toString(idns.size()),
          String.join(" ", idns.subList(0, Math.min(idns.size(), LOGGED_IDNS))));
    }

    @Override
    public void removed(String account) {
      journal.note("removed", account);
      dismiss(account, Message.of("ssh.removed"));
    }

    @Override
    public void reassigned(String account) {
      journal.note("reassigned", account);
      dismiss(account, Message.of("ssh.reassigned"));
    }

    /** The screens end at once; the connections a moment later, when the reason has been sent. */
    private void dismiss(String account, Message reason) {
      running.stream()
          .filter(channel -> channel.user().name().equals(account))
          .forEach(channel -> channel.dismiss(reason));
      List<? extends Session> sessions =
          ssh.getActiveSessions().stream()
              .filter(session -> account.equals(session.getUsername()))
              .toList();
      CompletableFuture.delayedExecutor(300, TimeUnit.MILLISECONDS)
          .execute(() -> sessions.forEach(session -> session.close(true)));
    }
  }
}
