package picaterm.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import picaterm.text.internal.Internal;
import picaterm.text.internal.SizeLimits;

/**
 * A connection's keys, pastes and resizes in the order they came. A thread of its own reads them;
 * it ends with the input. Nobody polls.
 */
public final class Keyboard implements AutoCloseable {
  private static final int BACKLOG = 4096;

  private final Deque<Event> events = new ArrayDeque<>();
  private final KeyCutter cutter;
  private long lastInput;
  private boolean ended;

  private Keyboard(Predicate<Key> urgent) {
    cutter =
        new KeyCutter(
            event -> {
              if (!(event instanceof Key key && urgent.test(key))) {
                events.add(event);
              }
            });
  }

  /**
   * Starts reading.
   *
   * @param urgent sees each key as it arrives, on the reading thread, and returns true to take it
   */
  public static Keyboard open(Connection connection, Predicate<Key> urgent) {
    Keyboard keyboard = new Keyboard(urgent);
    connection.onResize(keyboard::resized);
    Reader reader = new InputStreamReader(connection.input(), UTF_8);
    Thread thread = new Thread(() -> keyboard.readAll(reader), "keyboard");
    thread.setDaemon(true);
    thread.start();
    return keyboard;
  }

  /** Waits for the next event. After the last, and after an interrupt, it is the end of input. */
  public synchronized Event next() {
    try {
      while (events.isEmpty() && !ended) {
        Optional<Duration> patience = remainingPatience();
        if (patience.isEmpty()) {
          wait();
        } else if (patience.get().isNegative()) {
          cutter.giveUp();
        } else {
          TimeUnit.NANOSECONDS.timedWait(this, patience.get().toNanos());
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      close();
    }
    notifyAll();
    return events.isEmpty() ? Event.Signal.END_OF_INPUT : events.remove();
  }

  /** The next event, or the signal PAUSE if none begins within this time. */
  public synchronized Event next(Duration pause) {
    long deadline = System.nanoTime() + pause.toNanos();
    try {
      while (events.isEmpty() && !ended && cutter.patience().isEmpty()) {
        long left = deadline - System.nanoTime();
        if (left <= 0) {
          return Event.Signal.PAUSE;
        }
        TimeUnit.NANOSECONDS.timedWait(this, left);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      close();
    }
    return next();
  }

  /** Takes this key out of those that have been typed ahead, and tells whether it was there. */
  @Internal
  public synchronized boolean take(Key key) {
    releaseLoneEsc();
    return events.remove(key);
  }

  /** While a command runs, nobody is in next() to notice that a lone Esc has waited long enough. */
  private void releaseLoneEsc() {
    if (cutter.holdsEsc() && remainingPatience().filter(Duration::isNegative).isPresent()) {
      cutter.giveUp();
    }
  }

  /** Ends the wait for the next event, from any thread. */
  @Internal
  public synchronized void wake() {
    if (events.peekLast() != Event.Signal.WAKE) {
      events.add(Event.Signal.WAKE);
    }
    notifyAll();
  }

  /** Whether the user has typed ahead, so that a frame drawn now would be stale at once. */
  public synchronized boolean hasMore() {
    return !events.isEmpty();
  }

  @Override
  public synchronized void close() {
    ended = true;
    notifyAll();
  }

  private void readAll(Reader reader) {
    char[] chunk = new char[4096];
    try {
      int length = reader.read(chunk);
      while (length >= 0 && arrived(chunk, length)) {
        length = reader.read(chunk);
      }
    } catch (IOException | InterruptedException dropped) {
      // A connection that breaks has ended like any other.
    } finally {
      inputEnded();
    }
  }

  private synchronized boolean arrived(char[] chunk, int length) throws InterruptedException {
    releaseLoneEsc();
    for (int i = 0; i < length; i++) {
      cutter.accept(chunk[i]);
    }
    notifyAll();
    while (isBacklogFull() && !ended) {
      wait();
    }
    lastInput = System.nanoTime();
    return !ended;
  }

  private boolean isBacklogFull() {
    return events.size() > BACKLOG
        || events.stream()
                .mapToLong(event -> event instanceof Event.Paste paste ? paste.text().length() : 0)
                .sum()
            > SizeLimits.PASTE;
  }

  private Optional<Duration> remainingPatience() {
    return cutter.patience().map(patience -> patience.minusNanos(System.nanoTime() - lastInput));
  }

  private synchronized void inputEnded() {
    cutter.giveUp();
    close();
  }

  private synchronized void resized() {
    if (cutter.holdsEsc()) {
      cutter.giveUp();
    }
    if (events.peekLast() != Event.Signal.RESIZE) {
      events.add(Event.Signal.RESIZE);
    }
    notifyAll();
  }
}
