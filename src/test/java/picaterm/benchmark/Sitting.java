package picaterm.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import picaterm.terminal.Emulator;
import picaterm.terminal.Size;

/**
 * The real program, started by its launcher on a pseudo-terminal. Times are in milliseconds, and
 * run until the last byte of the answer has come out of the terminal.
 */
final class Sitting implements AutoCloseable {
  private static final Predicate<Emulator> PROMPT = screen -> screen.cursorRow().equals("> |");

  private record Arrival(long nanos, String text) {}

  private final Emulator screen = new Emulator(new Size(80, 24));
  private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
  private final Process terminal;
  private final double start;
  private long received;

  Sitting(Bench bench) throws IOException, InterruptedException {
    ProcessBuilder script =
        bench.process("script", "-qfec", "exec \"$LAUNCHER\" --catalog catalog", "/dev/null");
    script.environment().put("LAUNCHER", Bench.LAUNCHER);
    script.environment().put("SHELL", "/bin/sh");
    long begun = System.nanoTime();
    terminal = script.start();
    Thread listener = new Thread(this::listen);
    listener.setDaemon(true);
    listener.start();
    start = await(begun, PROMPT.and(now -> now.text().contains("F1")));
  }

  /** The time to the first screen. */
  double start() {
    return start;
  }

  String text() {
    return screen.text();
  }

  long received() {
    return received;
  }

  Duration processorTime() {
    return terminal.children().findFirst().orElseThrow().info().totalCpuDuration().orElseThrow();
  }

  /** From Enter to the prompt, under a screen that shows the expected text. */
  double command(String line, String expected) throws IOException, InterruptedException {
    type(line);
    return press("\r", PROMPT.and(now -> now.text().contains(expected)));
  }

  /** Until the text stands before the cursor. */
  double type(String text) throws IOException, InterruptedException {
    String before = screen.cursorRow();
    return press(
        text, now -> now.cursorRow().contains(text + "|") && !now.cursorRow().equals(before));
  }

  double press(String keys, String expected) throws IOException, InterruptedException {
    return press(keys, now -> now.text().contains(expected));
  }

  double pressUntilGone(String keys, String text) throws IOException, InterruptedException {
    return press(keys, now -> !now.text().contains(text));
  }

  double save() throws IOException, InterruptedException {
    return press("\u0013", PROMPT.and(now -> now.text().contains("\nOK\n")));
  }

  private double press(String keys, Predicate<Emulator> done)
      throws IOException, InterruptedException {
    long begun = System.nanoTime();
    terminal.getOutputStream().write(keys.getBytes(UTF_8));
    terminal.getOutputStream().flush();
    return await(begun, done);
  }

  private double await(long begun, Predicate<Emulator> done) throws InterruptedException {
    Arrival arrival;
    do {
      arrival = arrivals.poll(1, TimeUnit.MINUTES);
      if (arrival == null) {
        throw new AssertionError("No answer:\n" + screen.text());
      }
      screen.accept(arrival.text());
      received += arrival.text().getBytes(UTF_8).length;
    } while (!arrivals.isEmpty() || !done.test(screen));
    return (arrival.nanos() - begun) / 1e6;
  }

  private void listen() {
    char[] buffer = new char[1 << 16];
    try (Reader output = new InputStreamReader(terminal.getInputStream(), UTF_8)) {
      for (int count; (count = output.read(buffer)) > 0; ) {
        arrivals.add(new Arrival(System.nanoTime(), new String(buffer, 0, count)));
      }
    } catch (IOException ended) {
      // Whoever waits for an answer says so.
    }
  }

  @Override
  public void close() throws IOException, InterruptedException {
    try {
      terminal.getOutputStream().write("ende\r".getBytes(UTF_8));
      terminal.getOutputStream().flush();
      assertThat(terminal.waitFor(1, TimeUnit.MINUTES)).isTrue();
    } finally {
      terminal.descendants().forEach(ProcessHandle::destroy);
      terminal.destroy();
    }
  }
}
