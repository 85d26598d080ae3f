package picaterm.ssh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import org.apache.sshd.common.channel.ChannelPipedSink;
import org.apache.sshd.common.session.Session;
import org.apache.sshd.server.Environment;
import org.apache.sshd.server.ExitCallback;
import org.apache.sshd.server.Signal;
import org.apache.sshd.server.channel.ChannelSession;
import org.apache.sshd.server.command.Command;
import org.jspecify.annotations.Nullable;
import picaterm.catalog.User;
import picaterm.ssh.quota.LimitedFiles;
import picaterm.ssh.quota.Quotas;
import picaterm.terminal.Connection;
import picaterm.terminal.Size;
import picaterm.text.Message;
import picaterm.workstation.server.ListedSession;
import picaterm.workstation.server.SessionList;

/** One screen or script of a user, on a thread that ends with the connection. */
final class SessionChannel implements Command {
  private static final int FAILED = 1;

  private final User user;
  private final Optional<String> command;
  private final Host host;
  private final ServerFolder folder;
  private final Set<SessionChannel> running;
  private final ChannelSession channel;
  private final SessionList sessions;
  private final Quotas quotas;
  private InputStream in = InputStream.nullInputStream();
  private OutputStream out = OutputStream.nullOutputStream();
  private OutputStream err = OutputStream.nullOutputStream();
  private @Nullable ExitCallback exit;
  private volatile @Nullable Thread thread;
  private volatile @Nullable ListedSession listed;
  private Runnable stopWork = () -> {};
  private boolean stopped;
  private volatile @Nullable Message farewell;

  SessionChannel(
      ChannelSession channel,
      User user,
      Optional<String> command,
      Host host,
      ServerFolder folder,
      Set<SessionChannel> running,
      SessionList sessions,
      Quotas quotas) {
    this.channel = channel;
    this.sessions = sessions;
    this.quotas = quotas;
    this.user = user;
    this.command = command;
    this.host = host;
    this.folder = folder;
    this.running = running;
  }

  Session connection() {
    return channel.getSession();
  }

  boolean isDismissed() {
    return farewell != null;
  }

  /** Whether the calling thread is doing this channel's work. */
  boolean isCaller() {
    return Thread.currentThread().equals(thread);
  }

  Duration idle() {
    ListedSession session = listed;
    return session == null ? Duration.ZERO : session.idle();
  }

  /**
   * When a client closes only this channel, the library waits for the work before it calls destroy.
   */
  void stopIfClosing() {
    if (channel.isClosing()) {
      stop();
    }
  }

  User user() {
    return user;
  }

  @Override
  public void setInputStream(InputStream in) {
    this.in = in;
  }

  @Override
  public void setOutputStream(OutputStream out) {
    this.out = out;
  }

  @Override
  public void setErrorStream(OutputStream err) {
    this.err = err;
  }

  @Override
  public void setExitCallback(ExitCallback callback) {
    exit = callback;
  }

  @Override
  public void start(ChannelSession channel, Environment environment) {
    boolean hasTerminal = environment.getEnv().containsKey(Environment.ENV_COLUMNS);
    Message kind =
        Message.of(
            hasTerminal && command.isEmpty() ? "workstation.who.screen" : "workstation.who.script");
    ListedSession session =
        sessions.open(user.name(), Logins.address(connection()), kind, this::dismiss);
    Thread own = new Thread(() -> run(environment, hasTerminal, session), "ssh " + user.name());
    own.setDaemon(true);
    thread = own;
    listed = session;
    running.add(this);
    own.start();
  }

  @Override
  public void destroy(ChannelSession channel) {
    stop();
  }

  /** Ends the work, which keeps its drafts, and tells the user why. Does not wait. */
  void dismiss(Message reason) {
    farewell = reason;
    stop();
  }

  void awaitEnd(Duration patience) throws InterruptedException {
    Thread own = thread;
    if (own != null) {
      own.join(Math.max(1, patience.toMillis()));
    }
  }

  /**
   * Stops the work without interrupting the thread, which would close files that other sessions
   * share.
   */
  private synchronized void stop() {
    stopped = true;
    stopWork.run();
    if (in instanceof ChannelPipedSink pipe) {
      pipe.eof();
    }
  }

  private synchronized void onDismissal(Runnable action) {
    stopWork = action;
    if (stopped) {
      action.run();
    }
  }

  private void run(Environment environment, boolean hasTerminal, ListedSession session) {
    int code = FAILED;
    InputStream input = new TimedInput(in, session);
    OutputStream errors = hasTerminal ? new TerminalLines(err) : err;
    try (session;
        FileSystem files = folder.files(user.name(), quotas)) {
      Path root = files.getPath("/");
      Optional<Connection> terminal =
          hasTerminal && command.isEmpty()
              ? Optional.of(new Window(input, out, environment))
              : Optional.empty();
      int result =
          host.run(
              new Host.Visit(
                  user,
                  command,
                  terminal,
                  input,
                  hasTerminal ? new TerminalLines(out) : out,
                  errors,
                  root,
                  folder.history(user.name()),
                  this::onDismissal),
              session,
              LimitedFiles.quotaOf(root),
              hasTerminal);
      Message reason = farewell;
      if (reason == null) {
        code = result;
      } else {
        errors.write((host.language().say(reason) + "\n").getBytes(UTF_8));
        errors.flush();
      }
    } catch (IOException dropped) {
      // Nobody is left to tell.
    } finally {
      running.remove(this);
      if (exit != null) {
        exit.onExit(code);
      }
    }
  }

  private record Window(InputStream input, OutputStream output, Environment environment)
      implements Connection {
    @Override
    public Size size() {
      return new Size(cells(Environment.ENV_COLUMNS), cells(Environment.ENV_LINES));
    }

    @Override
    public void onResize(Runnable listener) {
      environment.addSignalListener((channel, signal) -> listener.run(), Signal.WINCH);
    }

    private int cells(String name) {
      String value = environment.getEnv().getOrDefault(name, "");
      return value.matches("\\d{1,9}") ? Integer.parseInt(value) : 0;
    }
  }

  /** A client's terminal is raw, so a line needs its carriage return. */
  private static final class TerminalLines extends FilterOutputStream {
    TerminalLines(OutputStream out) {
      super(out);
    }

    @Override
    public void write(int b) throws IOException {
      if (b == '\n') {
        out.write('\r');
      }
      out.write(b);
    }
  }

  /** Notes when the user last sent anything. */
  private static final class TimedInput extends FilterInputStream {
    private final ListedSession session;

    TimedInput(InputStream in, ListedSession session) {
      super(in);
      this.session = session;
    }

    @Override
    public int read() throws IOException {
      int b = in.read();
      session.markActive();
      return b;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = in.read(buffer, offset, length);
      session.markActive();
      return count;
    }
  }
}
