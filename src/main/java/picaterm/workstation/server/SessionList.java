package picaterm.workstation.server;

import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import picaterm.text.Message;

/** The screens, scripts and subcommands that one process is running. For any number of threads. */
public final class SessionList {
  private final Map<Integer, ListedSession> sessions = new ConcurrentSkipListMap<>();
  private final AtomicInteger lastNumber = new AtomicInteger();
  private final Clock clock;
  private volatile Consumer<List<String>> log = cells -> {};

  public SessionList(Clock clock) {
    this.clock = clock;
  }

  /**
   * Lists a session until it is closed. Its number is never given again.
   *
   * @param address the client's; empty on the server's own machine
   * @param end ends it from another thread, and tells its user why
   */
  public ListedSession open(String user, String address, Message kind, Consumer<Message> end) {
    int number = lastNumber.incrementAndGet();
    ListedSession session =
        new ListedSession(
            new ListedSession.Login(number, user, address, kind, clock.instant()),
            end,
            () -> sessions.remove(number));
    sessions.put(number, session);
    return session;
  }

  /** In the order of their numbers. */
  public List<ListedSession> all() {
    return List.copyOf(sessions.values());
  }

  public Optional<ListedSession> find(int number) {
    return Optional.ofNullable(sessions.get(number));
  }

  public void logTo(Consumer<List<String>> newLog) {
    log = newLog;
  }

  /** Logs what an admin has done to sessions. */
  public void note(String... cells) {
    log.accept(List.of(cells));
  }
}
