package picaterm.cli.subcommand;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picaterm.ChildJvm;
import picaterm.Waiting;
import picaterm.cli.Main;
import picaterm.cli.Shell;
import picaterm.cli.Shell.Result;

/** The real server and the real OpenSSH clients. Each test has accounts of its own. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ServerIT {
  private static final String BOOK = "0500 Aa\n1100 1950\n4000 %s\n.\n";

  private Path home;
  private Path folder;
  private Shell shell;
  private OpenSsh ssh;
  private RunningServer server;

  @BeforeAll
  void serve(@TempDir Path scratch) throws Exception {
    // Long enough that the socket's path does not fit into an address.
    home = Files.createDirectory(scratch.resolve("home-" + "x".repeat(50)));
    folder = home.resolve(".local/share/picaterm/catalog/server");
    shell = new Shell(home);
    ssh = new OpenSsh(home);
    start();
  }

  private void start() throws Exception {
    server = new RunningServer(home);
    ssh.aimAt(server.port());
  }

  /** Whatever the test before has left behind, by failing halfway. */
  @BeforeEach
  void recover() throws Exception {
    ssh.password("not the one");
    if (!server.isRunning()) {
      start();
    }
  }

  @AfterAll
  void stop() throws Exception {
    server.close();
    ssh.tmux("kill-server");
  }

  private void add(String name, String role) throws Exception {
    Result added =
        shell.call(
            "user",
            "add",
            name,
            "--code",
            "1250",
            "--role",
            role,
            "--key",
            ssh.key(name, "ed25519"));
    assertThat(added.exit()).as(added.err()).isZero();
  }

  private void logIn(String window, String user) throws Exception {
    ssh.tmux(
        "new-session",
        "-d",
        "-s",
        window,
        "-x",
        "80",
        "-y",
        "24",
        "ssh -F ssh-config " + user + "@pica; echo exit $?; sleep 60");
    awaitScreen(window, user + " · 1250");
  }

  private String awaitScreen(String window, String text) throws Exception {
    try {
      Waiting.until(() -> ssh.tmux("capture-pane", "-p", "-t", window).contains(text));
    } catch (AssertionError hung) {
      throw new AssertionError(
          text + " is not on\n" + ssh.tmux("capture-pane", "-p", "-t", window), hung);
    }
    return ssh.tmux("capture-pane", "-p", "-t", window);
  }

  private void type(String window, String keys, String awaited) throws Exception {
    ssh.tmux("send-keys", "-t", window, "-l", keys);
    awaitScreen(window, awaited);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ed25519", "ecdsa", "rsa"})
  void aKeyLogsInAndAnotherDoesNot(String type) throws Exception {
    shell.call("user", "add", type, "--role", "reader", "--key", ssh.key(type, type));
    assertThat(ssh.client("ssh", "", type + "@pica", "f per amsel").out()).contains("Treffer");
    ssh.key(type, type);
    assertThat(ssh.client("ssh", "", type + "@pica", "f per amsel").err())
        .contains("Permission denied");
  }

  @Test
  void aPasswordLogsInAndRefusalsAreLogged() throws Exception {
    shell.pipe("Zaunkönig 7\n", "user", "add", "rosa", "--role", "reader");
    assertThat(ssh.client("ssh", "", "rosa@pica", "r").exit()).isEqualTo(255);
    ssh.password("Zaunkönig 7");
    assertThat(ssh.client("ssh", "", "nobody@pica", "r").exit()).isEqualTo(255);
    assertThat(ssh.client("ssh", "", "rosa@pica", "f per amsel").exit()).isZero();
    assertThat(folder.resolve("log"))
        .content()
        .contains("refused\trosa\t127.0.0.1\tpassword", "refused\tnobody", "login\trosa")
        .doesNotContain("Zaunk");
    assertThat(
            PosixFilePermissions.toString(
                Files.getPosixFilePermissions(folder.resolveSibling("store.db"))))
        .endsWith("---");
    assertThat(Files.getPosixFilePermissions(folder.resolve("host-key")))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }

  @Test
  void commandsAndScriptsWorkAsRunDoes() throws Exception {
    add("script", "cataloguer");
    Result saved = ssh.client("ssh", "e\n" + BOOK.formatted("Mühlenbuch"), "script@pica");
    assertThat(saved.exit()).isZero();
    assertThat(saved.out()).startsWith("OK").contains("Eingabe: 1250:");
    assertThat(ssh.client("ssh", "ende\nls\n", "script@pica", "f tit mühlenbuch; s d"))
        .isEqualTo(shell.pipe("f tit mühlenbuch; s d", "run"));
    assertThat(ssh.client("ssh", BOOK.formatted("Zweites"), "script@pica", "e").out())
        .startsWith("OK");
    assertThat(ssh.client("ssh", "", "script@pica", "ls").exit()).isEqualTo(1);
    assertThat(folder.resolve("log")).content().contains("entered\tscript\t1250\t1\t9");
  }

  @Test
  void aConnectionBeyondTheLimitIsTurnedAway(@TempDir Path other) throws Exception {
    OpenSsh client = new OpenSsh(other);
    new Shell(other)
        .call("user", "add", "ida", "--role", "reader", "--key", client.key("ida", "ed25519"));
    try (RunningServer small = new RunningServer(other, "--max-connections", "1")) {
      client.aimAt(small.port());
      try (Socket first = new Socket(InetAddress.getLoopbackAddress(), small.port())) {
        assertThat(first.getInputStream().read()).isEqualTo('S');
        assertThat(client.client("ssh", "", "ida@pica", "r").err()).contains("ausgelastet");
      }
      Waiting.until(() -> client.client("ssh", "", "ida@pica", "f per amsel").exit() == 0);
    }
  }

  @Test
  void thereIsNoForwarding() throws Exception {
    add("tunnel", "admin");
    try (ServerSocket own = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertThat(
              ssh.client("ssh", "", "-W", "127.0.0.1:" + own.getLocalPort(), "tunnel@pica").err())
          .contains("stdio forwarding failed");
    }
  }

  @Test
  void filesGoThroughThePrivateFolderAndNoFurther() throws Exception {
    add("files", "reader");
    add("neighbour", "reader");
    String told = ssh.client("ssh", "", "files@pica", "f per amsel; s 1; dow plain").out();
    assertThat(told).doesNotContain(home.toString());
    String name = told.replaceFirst("(?s).*/(s1-\\S+\\.plain).*", "$1");
    shell.file("own-settings", "lang = en\n");
    assertThat(
            ssh.client(
                    "sftp",
                    "get " + name + " got\nput own-settings settings\n",
                    "-b",
                    "-",
                    "files@pica")
                .exit())
        .isZero();
    assertThat(home.resolve("got")).content().contains("003@");
    assertThat(ssh.client("ssh", "", "files@pica", "f per amsel").out()).contains("hits");
    assertThat(ssh.client("scp", "", "-O", "files@pica:" + name, "again").exit()).isZero();
    assertThat(home.resolve("again")).hasSameBinaryContentAs(home.resolve("got"));
    assertThat(ssh.client("sftp", "ls\n", "-b", "-", "neighbour@pica").out()).doesNotContain(name);
    for (String beyond :
        new String[] {
          "../../../log", folder.resolve("log").toString(), "../../files/files/" + name
        }) {
      assertThat(ssh.client("scp", "", "neighbour@pica:" + beyond, "beyond").exit())
          .as(beyond)
          .isNotZero();
      assertThat(ssh.client("scp", "", "-O", "neighbour@pica:" + beyond, "beyond").exit())
          .as(beyond)
          .isNotZero();
    }
    assertThat(ssh.client("sftp", "ln -s settings link\n", "-b", "-", "files@pica").exit())
        .isNotZero();
  }

  @Test
  void severalLargeFilesAreUploadedInOneCall() throws Exception {
    add("uploads", "reader");
    // OpenSSH writes 261,120 bytes at a time; the short rest leaves the window partly closed.
    Files.write(home.resolve("a.mrc"), new byte[261_120 + 50_000]);
    Files.write(home.resolve("b.mrc"), new byte[600_000]);
    assertThat(ssh.client("scp", "", "a.mrc", "b.mrc", "uploads@pica:").exit()).isZero();
    assertThat(folder.resolve("users/uploads/files/a.mrc")).hasSize(311_120);
    assertThat(folder.resolve("users/uploads/files/b.mrc")).hasSize(600_000);
  }

  @Test
  void theScreenEditsFollowsAResizeAndKeepsTheDraftOfADroppedConnection() throws Exception {
    add("ida", "cataloguer");
    add("otto", "cataloguer");
    logIn("first", "ida");
    type("first", "e\r", "Neuer Titel");
    type("first", "Aa\r1100 1950\r4000 Flechtenkunde\u0013", "OK");
    ssh.tmux("resize-window", "-t", "first", "-x", "120", "-y", "30");
    awaitScreen("first", " ".repeat(85) + "ida · 1250");
    type("first", "k\r\u001b[1;5F : halb", "Flechtenkunde : halb");
    String correct = "f tit flechtenkunde; k";
    assertThat(ssh.client("ssh", "", "otto@pica", correct).err()).contains("bei ida im Editor");
    ssh.tmux("kill-session", "-t", "first");
    Waiting.until(() -> !ssh.client("ssh", "", "otto@pica", correct).err().contains("bei ida"));
    logIn("second", "ida");
    awaitScreen("second", "Entwurf");
    type("second", "j", "Flechtenkunde : halb");
  }

  @Test
  void aRemovedUserIsOutAtOnce() throws Exception {
    add("gone", "admin");
    logIn("gone", "gone");
    assertThat(shell.call("user", "remove", "gone").exit()).isZero();
    assertThat(awaitScreen("gone", "exit ")).contains("Ihr Konto wurde entfernt");
    assertThat(ssh.client("ssh", "", "gone@pica", "r").exit()).isEqualTo(255);
  }

  @Test
  void aChangedUserLogsInAgainWithTheNewRightsAndTheOldDraft() throws Exception {
    add("moved", "cataloguer");
    logIn("moved", "moved");
    type("moved", "e\rAa\r4000 Vor dem Wechsel", "Vor dem Wechsel");
    assertThat(shell.call("user", "change", "moved", "--role", "admin").exit()).isZero();
    assertThat(awaitScreen("moved", "exit ")).contains("Ihr Konto wurde geändert");
    logIn("back", "moved");
    type("back", "j", "Vor dem Wechsel");
    assertThat(shell.call("user", "change", "moved", "--role", "reader").exit()).isZero();
    assertThat(ssh.client("ssh", BOOK.formatted("Zu spät"), "moved@pica", "e").exit()).isOne();
  }

  @Test
  void stoppingWarnsKeepsDraftsAndTheHostKey() throws Exception {
    add("late", "cataloguer");
    logIn("before", "late");
    type("before", "e\rAa\r4000 Kurz vor Schluss", "Kurz vor Schluss");
    server.stop();
    assertThat(awaitScreen("before", "exit 1")).contains("Der Server wird angehalten");
    start();
    logIn("after", "late");
    type("after", "j", "Kurz vor Schluss");
  }

  @Test
  void aScreenThatTheServerTakesOverFindsItsKeymapFromTheCallersFolder() throws Exception {
    Files.writeString(home.resolve("own.keys"), "not a binding\n");
    List<String> command =
        new ArrayList<>(
            List.of(
                "new-session",
                "-d",
                "-s",
                "local",
                "-x",
                "200",
                "-y",
                "24",
                "-c",
                home.toString(),
                "env",
                "HOME=" + home,
                "XDG_DATA_HOME=",
                "XDG_CONFIG_HOME=",
                "XDG_STATE_HOME="));
    command.addAll(ChildJvm.of(Main.class, "--keymap", "own.keys").command());
    ssh.tmux(command.toArray(String[]::new));
    assertThat(awaitScreen("local", "own.keys")).contains("Zeile 1");
    ssh.tmux("send-keys", "-t", "local", "ende", "Enter");
  }

  @Test
  void whatAnImportHasStoredBeforeItFailsCanBeFound() throws Exception {
    StringBuilder records = new StringBuilder();
    for (int i = 1; i <= 3000; i++) {
      records.append(
          "002@ $0Aa\n003@ $07%05d\n021A $aAbgebrochen\n037A $a%s\n\n"
              .formatted(i, "x".repeat(3000)));
    }
    String file = shell.file("long", records + "02!A $ax\n");
    assertThat(shell.call("import", "--rejects", "/dev/full", file).err()).contains("/dev/full");
    assertThat(shell.pipe("f idn 700001", "run").out()).contains(" 1 Treffer");
  }

  @Test
  void otherCallsGoThroughTheServer() throws Exception {
    assertThat(
            shell
                .call("import", shell.file("in", "002@ $0Aa\n003@ $019\n021A $aDurchgereicht\n"))
                .exit())
        .isZero();
    assertThat(shell.pipe("003@ $027\n02!A $ax\n", "import", "-").exit()).isEqualTo(1);
    assertThat(shell.call("export", "--to", "plain", "--query", "idn 19").out())
        .contains("Durchgereicht");
    assertThat(shell.call("check", "--rebuild-index").exit()).isZero();
    assertThat(shell.call("backup", shell.path("copy")).exit()).isZero();
    assertThat(shell.call("restore", "--force", shell.path("copy")).exit()).isEqualTo(1);
    assertThat(shell.call("restore", shell.path("copy"), "--catalog", shell.path("second")).exit())
        .isZero();
    assertThat(shell.pipe("f tit durchgereicht", "run", "--catalog", shell.path("second")).out())
        .contains("1 Treffer");
  }

  @Test
  void aPortThatIsTakenIsToldInTheUsersLanguage() throws Exception {
    Result second =
        shell.call(
            "serve", "--catalog", shell.path("other"), "--port", Integer.toString(server.port()));
    assertThat(second.err()).contains("der Port ist schon belegt");
    assertThat(second.exit()).isEqualTo(1);
  }
}
