package picaterm.cli.subcommand;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.channel.ChannelShell;
import org.apache.sshd.client.channel.ClientChannelEvent;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.keyprovider.KeyIdentityProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.Waiting;
import picaterm.cli.Shell;
import picaterm.terminal.Emulator;
import picaterm.terminal.Size;

/** A whole class at the real server, each at the full screen. */
class ClassIT {
  private static final int TRAINEES = 30;
  private static final Duration HUNG = Duration.ofMinutes(1);

  private record Screen(ChannelShell shell, ByteArrayOutputStream received) {
    void type(String keys) throws Exception {
      OutputStream in = shell.getInvertedIn();
      in.write(keys.getBytes(UTF_8));
      in.flush();
    }

    String await(String text) throws Exception {
      try {
        Waiting.until(() -> text().contains(text));
      } catch (AssertionError hung) {
        throw new AssertionError(text + " is not on\n" + text(), hung);
      }
      return text();
    }

    String text() {
      Emulator emulator = new Emulator(new Size(80, 24));
      emulator.accept(received.toString(UTF_8));
      return emulator.text();
    }
  }

  private static Screen logIn(
      SshClient client, int port, String name, Map<String, String> passwords) throws Exception {
    ClientSession session = client.connect(name, "127.0.0.1", port).verify(HUNG).getSession();
    session.addPasswordIdentity(passwords.get(name));
    session.auth().verify(HUNG);
    Screen screen = new Screen(session.createShellChannel(), new ByteArrayOutputStream());
    screen.shell().setOut(screen.received());
    screen.shell().setErr(screen.received());
    screen.shell().open().verify(HUNG);
    return screen;
  }

  @Test
  void traineesWorkApartAndTheTrainerSeesThem(@TempDir Path home) throws Exception {
    Shell shell = new Shell(home);
    try (RunningServer server = new RunningServer(home);
        SshClient client = SshClient.setUpDefaultClient()) {
      String records = shell.file("own", "002@ $0Aa\n003@ $019\n021A $aHausbestand\n");
      Map<String, String> passwords =
          shell
              .call("class", "create", "" + TRAINEES, "--records", records)
              .out()
              .lines()
              .map(line -> line.split("\t", -1))
              .collect(Collectors.toMap(cells -> cells[0], cells -> cells[1]));
      client.setHostConfigEntryResolver(HostConfigEntryResolver.EMPTY);
      client.setKeyIdentityProvider(KeyIdentityProvider.EMPTY_KEYS_PROVIDER);
      client.setServerKeyVerifier((session, address, key) -> true);
      client.start();
      List<Screen> trainees = new ArrayList<>();
      for (int n = 1; n <= TRAINEES; n++) {
        trainees.add(logIn(client, server.port(), "kurs%02d".formatted(n), passwords));
      }
      for (int n = 1; n <= TRAINEES; n++) {
        trainees.get(n - 1).type("lek 4\re\rAa\r1100 1950\r4000 Eigenes nr" + n + "\u0013");
      }
      for (Screen trainee : trainees) {
        trainee.await("Noch nicht: in 1100");
      }
      for (Screen trainee : trainees) {
        trainee.type("f tit eigenes oder hausbestand\r");
      }
      for (int n = 1; n <= TRAINEES; n++) {
        assertThat(trainees.get(n - 1).await(": 2 Treffer"))
            .contains("ÜBUNGSKATALOG", "Eigenes nr" + n + " ", "Hausbestand");
      }
      assertThat(shell.pipe("f tit eigenes", "run").out()).contains("0 Treffer");
      trainees.get(2).type("kurs\r");
      trainees.get(2).await("die Rolle trainer");

      Screen trainer = logIn(client, server.port(), "kurs-trainer", passwords);
      trainer.type("kurs\r");
      assertThat(trainer.await("kurs01"))
          .containsPattern("kurs01 +\\* 04-first-book +1/2 +1 in 1100");
      trainees.get(0).type("lek 1\r");
      trainer.await("01-finding");
      trainer.type("kurs kurs02\r");
      trainer.await("Eigenes nr2");
      trainees.get(1).await("kurs-trainer sieht zu");

      assertThat(shell.call("class", "results").out())
          .contains("\nkurs30,04-first-book,2,0,0,1,0,");
      assertThat(shell.call("class", "reset", "kurs05").exit()).isZero();
      assertThat(trainees.get(4).shell().waitFor(EnumSet.of(ClientChannelEvent.CLOSED), HUNG))
          .contains(ClientChannelEvent.CLOSED);
      assertThat(trainees.get(4).received().toString(UTF_8)).contains("wurde zurückgesetzt");
      Screen again = logIn(client, server.port(), "kurs05", passwords);
      again.type("f tit eigenes oder hausbestand\r");
      again.await(": 1 Treffer");
      assertThat(shell.call("class", "results").out()).contains("\nkurs05,,0,");
    }
  }
}
