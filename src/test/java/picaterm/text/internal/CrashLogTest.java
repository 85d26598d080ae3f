package picaterm.text.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.text.Language;
import picaterm.text.Message;

class CrashLogTest {
  private static final Clock CLOCK = Clock.fixed(Instant.EPOCH, ZoneOffset.UTC);

  @TempDir Path folder;
  private final List<String> told = new ArrayList<>();

  @Test
  void aThreadThatDiesLeavesItsStackAndOnlyTheFileIsNamed() throws InterruptedException {
    Path file = folder.resolve("state/crash.log");
    Thread thread =
        new Thread(
            () -> {
              throw new IllegalStateException("Moos\033[2J");
            },
            "indexing");
    thread.setUncaughtExceptionHandler(CrashLog.own(() -> file, CLOCK, this::tell));
    thread.start();
    thread.join();
    assertThat(told)
        .containsExactly(
            "Unexpected fault in the program. The details for a bug report are in " + file);
    assertThat(file)
        .content()
        .startsWith("1970-01-01T00:00:00Z\tcrash\tindexing\tjava.lang.IllegalStateException: Moos␛")
        .contains("\tat picaterm.text.internal.CrashLogTest");
  }

  @Test
  void aFileThatCannotBeWrittenIsNamedWithTheCause() throws IOException {
    Path file = Files.createDirectory(folder.resolve("crash.log"));
    crash(CrashLog.own(() -> file, CLOCK, this::tell), 0);
    assertThat(told.get(0))
        .endsWith("could not be written: " + file + ": this is a folder, not a file");
  }

  @Test
  void twoFilesOfAMegabyteHoldTheLatestCrashes() throws IOException {
    Path file = folder.resolve("crash.log");
    CrashLog log = CrashLog.own(() -> file, CLOCK, this::tell);
    for (int place = 0; place < 400; place++) {
      crash(log, place);
    }
    assertThat(folder.toFile().listFiles()).hasSize(2).allMatch(each -> each.length() < 1_100_000);
    assertThat(file).content().contains("Moos.java:399");
  }

  @Test
  void aSharedLogTakesEachStackOnceAndFiftyInAllUntilItIsRotated() throws IOException {
    Path file = folder.resolve("log");
    CrashLog log = CrashLog.shared(file, CLOCK, this::tell);
    for (int i = 0; i < 120; i++) {
      crash(log, i / 2);
    }
    assertThat(Files.readAllLines(file)).filteredOn(line -> line.contains("Exception")).hasSize(50);
    assertThat(told.get(99)).endsWith("are in " + file);
    assertThat(told.get(100)).endsWith(file + " already holds too many others");
    Files.delete(file);
    crash(log, 0);
    assertThat(file).content().contains("Moos.java:0");
  }

  private static void crash(CrashLog log, int line) {
    StackTraceElement[] stack = new StackTraceElement[1000];
    Arrays.fill(stack, new StackTraceElement("Moos", "grow", "Moos.java", line));
    RuntimeException crash = new IllegalStateException();
    crash.setStackTrace(stack);
    log.uncaughtException(Thread.currentThread(), crash);
  }

  private void tell(Message message) {
    told.add(Language.ENGLISH.say(message));
  }
}
