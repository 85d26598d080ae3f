package picaterm.cli.subcommand;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.function.Predicate;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.channel.ChannelShell;
import org.apache.sshd.client.session.ClientSession;
import picaterm.terminal.Emulator;
import picaterm.terminal.Size;

/**
 * A user at the full screen over SSH: searches, enters a title, and adds a note to a shared record.
 */
final class Typist {
  enum Step {
    KEY,
    SEARCH,
    SAVE
  }

  static final int WORDS = 50;
  private static final Duration HUNG = Duration.ofMinutes(1);
  private static final List<String> NOTES = List.of("4201", "4200", "4212");

  private final Emulator screen = new Emulator(new Size(80, 24));
  private final Map<Step, List<Long>> times = new EnumMap<>(Step.class);
  private final List<String> acknowledged = new CopyOnWriteArrayList<>();
  private final OutputStream keys;
  private final Random random;
  private final int number;
  private final int shared;
  private final int pace;
  private final int rest;
  private int clashes;
  private volatile boolean ending;

  Typist(SshClient client, int port, int number, int shared, int pace, int rest) throws Exception {
    this.number = number;
    this.shared = shared;
    this.pace = pace;
    this.rest = rest;
    random = new Random(number);
    ClientSession session =
        client.connect("u" + number, "127.0.0.1", port).verify(HUNG).getSession();
    session.auth().verify(HUNG);
    ChannelShell shell = session.createShellChannel();
    shell.setOut(
        new OutputStream() {
          @Override
          public void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) {
            arrived(new String(bytes, offset, length, UTF_8));
          }
        });
    shell.open().verify(HUNG);
    keys = shell.getInvertedIn();
    await(now -> now.text().contains("F1"));
  }

  /** Counts down after the first round, and goes on until the server is gone. */
  void work(CountDownLatch warm) {
    int round = 0;
    try {
      Thread.sleep(random.nextInt(pace * 100));
      for (; ; round++) {
        command("f tit wort" + random.nextInt(WORDS));
        type("e");
        press("\r", now -> now.text().contains("Zeile "));
        type("Aa\r1100 2026\r");
        save("4000", "Titel u" + number + " r" + round);
        command("f tit b" + shared);
        type("k");
        press("\r", now -> now.text().contains("Korrektur"));
        press("\u001b[1;5F\r", now -> now.text().contains("geändert  "));
        save(NOTES.get(random.nextInt(NOTES.size())), "Notiz u" + number + " r" + round);
        if (round == 0) {
          warm.countDown();
        }
      }
    } catch (IOException | InterruptedException e) {
      if (round == 0) {
        warm.countDown();
      }
      if (!ending) {
        throw new AssertionError(screen.text(), e);
      }
    }
  }

  List<String> acknowledged() {
    return List.copyOf(acknowledged);
  }

  int clashes() {
    return clashes;
  }

  synchronized List<Long> times(Step step) {
    return times.computeIfAbsent(step, any -> new ArrayList<>());
  }

  synchronized void forgetTimes() {
    times.clear();
  }

  void expectEnd() {
    ending = true;
  }

  private void command(String line) throws IOException, InterruptedException {
    type(line);
    note(
        Step.SEARCH,
        press("\r", now -> now.text().contains("Treffer") && !now.text().contains("> " + line)));
    Thread.sleep(rest / 2 + random.nextInt(rest + 1));
  }

  private void save(String field, String value) throws IOException, InterruptedException {
    type(field + " " + value);
    note(
        Step.SAVE,
        press(
            "\u0013", now -> now.text().contains("\nOK\n") || now.text().contains("Ihr Entwurf:")));
    if (screen.text().contains("\nOK\n")) {
      acknowledged.add(value);
    } else {
      clashes++;
      press("\u001b", now -> now.text().contains("(j/n)"));
      press("j", now -> now.text().contains("SET:"));
    }
  }

  /** Each key's time runs until it is on the screen, before the cursor. */
  private void type(String text) throws IOException, InterruptedException {
    for (int i = 0; i < text.length(); i++) {
      String key = text.substring(i, i + 1);
      Thread.sleep(pace / 2 + random.nextInt(pace));
      String before = screen.cursorRow();
      note(Step.KEY, press(key, now -> !now.cursorRow().equals(before)));
    }
  }

  private long press(String bytes, Predicate<Emulator> shown)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    keys.write(bytes.getBytes(UTF_8));
    keys.flush();
    await(shown);
    return System.nanoTime() - start;
  }

  private synchronized void note(Step step, long nanos) {
    times(step).add(nanos);
  }

  private synchronized void arrived(String output) {
    screen.accept(output);
    notifyAll();
  }

  private synchronized void await(Predicate<Emulator> shown)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    while (!shown.test(screen)) {
      if (System.nanoTime() - start > (ending ? Duration.ofSeconds(3) : HUNG).toNanos()) {
        throw new IOException("no answer");
      }
      wait(500);
    }
  }
}
