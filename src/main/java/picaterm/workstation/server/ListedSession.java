package picaterm.workstation.server;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;

/**
 * One session as the others see it. What it reports as progress is its job, until {@link #endJob}.
 * No method waits for the session's client.
 */
public final class ListedSession implements Progress, AutoCloseable {
  /** Who has been working since when, and at what: the screen, a script or a subcommand. */
  public record Login(int number, String user, String address, Message kind, Instant since) {}

  /** A total of 0 means that the end is not known. */
  public record Job(Message name, long done, long total) {}

  private static final int MOST_UNREAD = 20;

  private final Login login;
  private final Consumer<Message> end;
  private final Runnable unlist;
  private final Deque<Message> unread = new ArrayDeque<>();
  private volatile Runnable onMessage = () -> {};
  private volatile long lastActive = System.nanoTime();
  private volatile @Nullable Job job;
  private volatile @Nullable Message stopReason;

  ListedSession(Login login, Consumer<Message> end, Runnable unlist) {
    this.login = login;
    this.end = end;
    this.unlist = unlist;
  }

  public Login login() {
    return login;
  }

  @Override
  public void report(Message name, long done, long total) {
    Message reason = stopReason;
    if (reason != null) {
      throw new Refusal(reason, null);
    }
    job = new Job(name, done, total);
    markActive();
  }

  public Optional<Job> job() {
    return Optional.ofNullable(job);
  }

  /** Makes the job's next report throw this reason. False if no job is running. */
  public synchronized boolean stopJob(Message reason) {
    if (job != null) {
      stopReason = reason;
    }
    return job != null;
  }

  public synchronized void endJob() {
    job = null;
    stopReason = null;
  }

  public void end(Message reason) {
    end.accept(reason);
  }

  public void markActive() {
    lastActive = System.nanoTime();
  }

  /** The time since the last input or report. */
  public Duration idle() {
    return Duration.ofNanos(System.nanoTime() - lastActive);
  }

  public void send(Message message) {
    synchronized (this) {
      if (unread.size() == MOST_UNREAD) {
        unread.remove();
      }
      unread.add(message);
    }
    onMessage.run();
  }

  /** The listener runs on the sender's thread, or now if messages are unread. It must not wait. */
  public void onMessage(Runnable listener) {
    onMessage = listener;
    if (hasUnread()) {
      listener.run();
    }
  }

  private synchronized boolean hasUnread() {
    return !unread.isEmpty();
  }

  public synchronized List<Message> takeMessages() {
    List<Message> messages = List.copyOf(unread);
    unread.clear();
    return messages;
  }

  @Override
  public void close() {
    unlist.run();
  }
}
