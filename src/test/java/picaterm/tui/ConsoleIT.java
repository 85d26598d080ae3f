package picaterm.tui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jline.terminal.Attributes;
import org.jline.terminal.impl.jni.JniNativePty;
import org.jline.terminal.impl.jni.JniTerminalProvider;
import org.jline.terminal.spi.Pty;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picaterm.terminal.Emulator;
import picaterm.terminal.Size;

/** The real launcher in a real pseudo-terminal, under LANG=C. */
class ConsoleIT {
  private final Emulator emulator = new Emulator(new Size(80, 24));
  @TempDir Path home;
  private Pty pty;
  private String cooked;
  private Process process;

  @BeforeEach
  void launch() throws IOException, InterruptedException {
    pty = new JniTerminalProvider().open(null, new org.jline.terminal.Size(80, 24));
    cooked = pty.getAttr().toString();
    File tty = new File(((JniNativePty) pty).getName());
    ProcessBuilder builder =
        new ProcessBuilder("./picaterm")
            .redirectInput(tty)
            .redirectOutput(tty)
            .redirectError(home.resolve("stderr").toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("LC_"));
    builder.environment().put("LANG", "C");
    builder.environment().put("TERM", "xterm");
    for (String kind : new String[] {"CONFIG", "DATA", "STATE"}) {
      builder.environment().put("XDG_" + kind + "_HOME", home.resolve(kind).toString());
    }
    process = builder.start();
    Thread reader = new Thread(this::feedEmulator);
    reader.setDaemon(true);
    reader.start();
    await(() -> emulator.text().contains("F1 Hilfe") || !process.isAlive());
    assertThat(process.isAlive()).as(Files.readString(home.resolve("stderr"))).isTrue();
  }

  @AfterEach
  void hangUp() throws IOException {
    process.destroyForcibly();
    pty.close();
  }

  @Test
  void aRecordIsEnteredAndFoundInAWindowThatIsResized() throws IOException, InterruptedException {
    assertThat(pty.getAttr().getLocalFlag(Attributes.LocalFlag.ECHO)).isFalse();
    type(
        "e\r"
            + Keys.ctrl('u').repeat(10)
            + "0500 Aa\r4000 Mühle Mu\u0308hle t\u0361s 東京 Zaunkönig"
            + Keys.ctrl('s'));
    await(() -> emulator.rows().contains("OK"));
    type("xyz" + Keys.ctrl('c') + "f tit zaunkönig mühle\r");
    await(() -> emulator.text().contains("S1: 1 Treffer"));
    assertThat(emulator.rows()).contains("4000 Mühle Mühle t\u0361s 東京 Zaunkönig");
    assertThat(emulator.columnOf("Zaun")).isEqualTo(25);

    emulator.resize(new Size(100, 30));
    pty.setSize(new org.jline.terminal.Size(100, 30));
    signal("WINCH");
    await(() -> emulator.rows().get(29).startsWith("F1 Hilfe"));

    type("ende\r");
    assertRestored();
    assertThat(process.exitValue()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"TERM", "HUP"})
  void aSignalRestoresTheTerminal(String name) throws IOException, InterruptedException {
    signal(name);
    assertRestored();
  }

  private void assertRestored() throws IOException, InterruptedException {
    assertThat(process.waitFor(60, TimeUnit.SECONDS)).isTrue();
    await(emulator::isRestored);
    assertThat(pty.getAttr().toString()).isEqualTo(cooked);
    assertThat(home.resolve("stderr")).content(UTF_8).doesNotContain("Exception");
  }

  private void type(String keys) throws IOException {
    pty.getMasterOutput().write(keys.getBytes(UTF_8));
  }

  /** The pseudo-terminal is not the process's controlling one, so the kernel sends it nothing. */
  private void signal(String name) throws IOException, InterruptedException {
    assertThat(
            new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().waitFor())
        .isZero();
  }

  private void feedEmulator() {
    char[] chunk = new char[8192];
    try {
      Reader reader = new InputStreamReader(pty.getMasterInput(), UTF_8);
      for (int length = reader.read(chunk); length >= 0; length = reader.read(chunk)) {
        emulator.accept(new String(chunk, 0, length));
      }
    } catch (IOException closed) {
      // The test is over.
    }
  }

  private void await(BooleanSupplier condition) throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(3);
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime()).as("waiting at%n%s", emulator.text()).isLessThan(deadline);
      Thread.sleep(20);
    }
  }
}
