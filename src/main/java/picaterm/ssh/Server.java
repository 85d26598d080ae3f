package picaterm.ssh;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.channels.UnresolvedAddressException;
import java.nio.file.FileSystem;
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
import picaterm.catalog.account.AccountChange;
import picaterm.ssh.quota.Quotas;
import picaterm.store.Change;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.internal.Internal;
import picaterm.workstation.server.SessionList;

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
  private final SessionList sessions;
  private final Quotas quotas;
  private final IdleWatch idle;

  /** Starts to listen. {@code complaints} hears of faults that no user could be told. */
  public Server(
      Catalog catalog,
      ServerFolder folder,
      InetSocketAddress address,
      Limits limits,
      Host host,
      Consumer<Message> complaints) {
    this(
        catalog,
        folder,
        address,
        limits,
        host,
        complaints,
        new SessionList(catalog.clock()),
        Quotas.USUAL_MEGABYTES);
    catalog.observe(new AccountLog(folder, catalog.clock(), complaints));
  }

  /** Lists its sessions among these, and leaves it to the caller to log changes to accounts. */
  @Internal
  public Server(
      Catalog catalog,
      ServerFolder folder,
      InetSocketAddress address,
      Limits limits,
      Host host,
      Consumer<Message> complaints,
      SessionList sessions,
      int quotaMegabytes) {
    this.sessions = sessions;
    quotas = new Quotas(quotaMegabytes, host.language());
    idle = new IdleWatch(ssh, running, limits.idle());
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
    sessions.logTo(cells -> journal.note(cells.toArray(String[]::new)));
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
    idle.start();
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
    try (logins;
        idle) {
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
    FileTransfer.offer(
        ssh,
        this::files,
        idle,
        sessions,
        host.language(),
        (channel, command) -> open(channel, Optional.of(command)));
    ssh.addSessionListener(new ConnectionLimiter(limits.connections(), journal, host.language()));
    CoreModuleProperties.IDLE_TIMEOUT.set(ssh, Duration.ZERO);
    CoreModuleProperties.NIO2_READ_TIMEOUT.set(ssh, limits.idle().plus(LOGIN_TIME));
    CoreModuleProperties.AUTH_TIMEOUT.set(ssh, LOGIN_TIME);
    CoreModuleProperties.MAX_AUTH_REQUESTS.set(ssh, LOGIN_ATTEMPTS);
    CoreModuleProperties.MAX_CONCURRENT_CHANNELS.set(ssh, CHANNELS_PER_CONNECTION);
    CoreModuleProperties.TCP_NODELAY.set(ssh, true);
    CoreModuleProperties.SOCKET_KEEPALIVE.set(ssh, true);
    CoreModuleProperties.SOCKET_BACKLOG.set(ssh, limits.connections());
    // What a client can make the server hold for one channel. An upload stalls unless a whole sftp
    // request (256 KB) fits beside the 96 KB that the library gathers before it reopens the window.
    CoreModuleProperties.WINDOW_SIZE.set(ssh, 512L * 1024);
  }

  private SessionChannel open(ChannelSession channel, Optional<String> command) throws IOException {
    idle.use(channel.getSession());
    return new SessionChannel(
        channel,
        account(channel.getSession()).user(),
        command,
        host,
        folder,
        running,
        sessions,
        quotas);
  }

  private FileSystem files(Session connection) throws IOException {
    return folder.files(account(connection).user().name(), quotas);
  }

  private Account account(Session connection) throws IOException {
    return logins.of(connection).orElseThrow(() -> new IOException("the account is gone"));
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
    public void removed(String account) {}

    /** Whoever changes their own password stays, since their rights are what they were. */
    @Override
    public void accountChanged(AccountChange change) {
      switch (change.kind()) {
        case ADDED, UNLOCKED -> {}
        case CREDENTIALS, REASSIGNED, LOCKED, REMOVED ->
            dismiss(
                change.account(),
                Message.of("ssh." + change.kind()),
                change.kind() == AccountChange.Kind.CREDENTIALS);
      }
    }

    /** The screens end at once; the connections a moment later, when the reason has been sent. */
    private void dismiss(String account, Message reason, boolean sparesCaller) {
      Optional<SessionChannel> spared =
          running.stream().filter(channel -> sparesCaller && channel.isCaller()).findAny();
      running.stream()
          .filter(
              channel ->
                  channel.user().name().equals(account) && !spared.equals(Optional.of(channel)))
          .forEach(channel -> channel.dismiss(reason));
      List<? extends Session> connections =
          ssh.getActiveSessions().stream()
              .filter(connection -> account.equals(connection.getUsername()))
              .filter(
                  connection ->
                      !spared.map(SessionChannel::connection).equals(Optional.of(connection)))
              .toList();
      CompletableFuture.delayedExecutor(300, TimeUnit.MILLISECONDS)
          .execute(() -> connections.forEach(connection -> connection.close(true)));
    }
  }
}
