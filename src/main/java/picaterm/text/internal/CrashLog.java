package picaterm.text.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.Unicode;

/**
 * The file for the stacks of unexpected exceptions. Each line has the time, the word "crash", the
 * thread and one line of the stack, separated by tabs.
 *
 * <p>A log is installed as the handler for uncaught exceptions, so it hears of every thread that
 * dies. Code that catches such an exception and goes on calls {@link #report}.
 */
public final class CrashLog implements Thread.UncaughtExceptionHandler {
  private static final long FULL = 1 << 20;
  private static final int MOST_STACKS = 50;
  private static final int MOST_LINES = 200;
  private static final int LONGEST_LINE = 300;
  private static final Duration REMINDER = Duration.ofMinutes(1);

  private final Supplier<Path> file;
  private final boolean shared;
  private final Clock clock;
  private final Consumer<Message> uncaught;

  /** The stacks that this log has put into the present file, without their messages. */
  private final Set<List<String>> written = new HashSet<>();

  private long sizeAfterWriting;
  private Instant lastWritten = Instant.MIN;

  private CrashLog(Supplier<Path> file, boolean shared, Clock clock, Consumer<Message> uncaught) {
    this.file = file;
    this.shared = shared;
    this.clock = clock;
    this.uncaught = uncaught;
  }

  /**
   * A file for crashes alone. At one megabyte it becomes NAME.old, in place of the one before.
   *
   * @param uncaught hears what to tell the user when a thread has died
   */
  public static CrashLog own(Supplier<Path> file, Clock clock, Consumer<Message> uncaught) {
    return new CrashLog(file, false, clock, uncaught);
  }

  /** A log with other lines, which its owner rotates. Until then it takes 50 different stacks. */
  public static CrashLog shared(Path file, Clock clock, Consumer<Message> uncaught) {
    return new CrashLog(() -> file, true, clock, uncaught);
  }

  /** Writes the stack to this thread's log, and returns the message that names the file. */
  public static Message report(Throwable crash) {
    Thread thread = Thread.currentThread();
    Thread.UncaughtExceptionHandler handler =
        thread.getUncaughtExceptionHandler() instanceof CrashLog own
            ? own
            : Thread.getDefaultUncaughtExceptionHandler();
    return handler instanceof CrashLog log
        ? log.write(thread, crash)
        : Message.of("text.crash-unwritten", what(crash), Message.of("text.no-crash-log"));
  }

  @Override
  public void uncaughtException(Thread thread, Throwable crash) {
    uncaught.accept(write(thread, crash));
  }

  private synchronized Message write(Thread thread, Throwable crash) {
    Path path;
    try {
      path = file.get().toAbsolutePath();
    } catch (InvalidPathException e) {
      return Message.of("text.crash-unwritten", what(crash), Message.of("text.no-crash-log"));
    }
    try {
      return append(path, thread, stack(crash))
          ? Message.of("text.crash", what(crash), path)
          : Message.of("text.crash-unwritten", what(crash), Message.of("text.log-full", path));
    } catch (IOException e) {
      return Message.of("text.crash-unwritten", what(crash), Refusal.ofFile(path, e).reason());
    }
  }

  /**
   * Tells whether the stack is in the file now. A crash that comes again, perhaps with every key,
   * adds only its first line, and that once a minute.
   */
  private boolean append(Path path, Thread thread, List<String> stack) throws IOException {
    Files.createDirectories(path.resolve("..").normalize());
    if (!shared && size(path) >= FULL) {
      Files.move(path, path.resolveSibling(path.getFileName() + ".old"), REPLACE_EXISTING);
    }
    if (size(path) < sizeAfterWriting) {
      written.clear();
    }
    List<String> frames = stack.stream().filter(line -> line.startsWith("at ")).toList();
    boolean whole = !written.contains(frames) && !(shared && written.size() >= MOST_STACKS);
    Instant now = clock.instant();
    if (whole || now.isAfter(lastWritten.plus(REMINDER))) {
      String prefix =
          now.truncatedTo(ChronoUnit.SECONDS) + "\tcrash\t" + cell(thread.getName()) + "\t";
      String text =
          stack.stream()
              .limit(whole ? MOST_LINES : 1)
              .map(line -> prefix + line + "\n")
              .collect(Collectors.joining());
      Files.write(path, text.getBytes(UTF_8), CREATE, APPEND);
      lastWritten = now;
      sizeAfterWriting = size(path);
    }
    if (whole) {
      written.add(frames);
    }
    return written.contains(frames);
  }

  private static long size(Path path) throws IOException {
    return Files.exists(path) ? Files.size(path) : 0;
  }

  private static List<String> stack(Throwable crash) {
    StringWriter text = new StringWriter();
    crash.printStackTrace(new PrintWriter(text));
    return text.toString().lines().limit(MOST_LINES).map(line -> cell(line.strip())).toList();
  }

  /** An exception's message may quote what a user has typed. */
  private static String cell(String text) {
    return Unicode.printable(text.substring(0, Math.min(text.length(), LONGEST_LINE)));
  }

  private static Message what(Throwable crash) {
    return crash instanceof OutOfMemoryError
        ? Message.of("text.out-of-memory")
        : Message.of("text.unexpected");
  }
}
