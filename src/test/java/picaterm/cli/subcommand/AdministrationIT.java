package picaterm.cli.subcommand;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picaterm.Waiting;
import picaterm.cli.Shell;
import picaterm.cli.Shell.Result;

/** Accounts, quota and imports, with the real OpenSSH clients. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AdministrationIT {
  private Path home;
  private Path folder;
  private Shell shell;
  private OpenSsh ssh;
  private RunningServer server;

  @BeforeAll
  void serve(@TempDir Path scratch) throws Exception {
    home = scratch;
    folder = home.resolve(".local/share/picaterm/catalog/server");
    shell = new Shell(home);
    ssh = new OpenSsh(home);
    add("chef", "admin");
    server = new RunningServer(home, "--quota", "1", "--lang", "en");
    ssh.aimAt(server.port());
  }

  @AfterAll
  void stop() {
    server.close();
  }

  @Test
  void anAccountMadeWithoutAServerIsLogged() {
    assertThat(folder.resolve("log")).content().contains("\tadded\tchef\tida\tadmin 1140 1\n");
  }

  @Test
  void theLastAdminStays() throws Exception {
    assertThat(as("chef", "konto sperren chef", "j\n").err()).contains("last admin");
    assertThat(as("chef", "konto aendern chef reader", "j\n").err()).contains("last admin");
  }

  @Test
  void aUserChangesTheirPasswordAndIsLockedOut() throws Exception {
    assertThat(as("chef", "konto neu otto reader", "# Amsel 12\n# Amsel 12\n").out())
        .contains("added");
    ssh.password("# Amsel 12");
    assertThat(as("otto", "konto sperren chef", "").err()).contains("role admin");
    Result wrong = as("otto", "passwort", "Fink\nDrossel 34\nDrossel 34\n");
    assertThat(wrong.err()).contains("old password is wrong");
    Result changed = as("otto", "passwort; wer", "# Amsel 12\nDrossel 34\nDrossel 34\n");
    assertThat(changed.exit()).as(changed.err()).isZero();
    assertThat(changed.out()).contains("has been changed", "otto").doesNotContain("Drossel");
    assertThat(as("otto", "wer", "").exit()).isEqualTo(255);
    ssh.password("Drossel 34");
    assertThat(shell.call("user", "lock", "otto").exit()).isZero();
    assertThat(as("otto", "wer", "").exit()).isEqualTo(255);
    as("chef", "konto entsperren otto", "");
    assertThat(as("otto", "wer", "").exit()).isZero();
    assertThat(folder.resolve("log"))
        .content()
        .contains("credentials\totto\totto", "\tlocked\totto", "unlocked\totto\tchef")
        .doesNotContain("Amsel", "Drossel");
  }

  @Test
  void aScriptNeverRunsItsPasswordsAsCommands() {
    Result result = shell.pipe("passwort\nAmsel\nDrossel\nDrossel\n", "run", "--keep-going");
    assertThat(result.exit()).isOne();
    assertThat(result.out() + result.err()).doesNotContain("Amsel", "Drossel");
  }

  @Test
  void whatDoesNotFitTheQuotaIsRefusedAndRemoved() throws Exception {
    add("lea", "reader");
    Files.write(home.resolve("large"), new byte[2_000_000]);
    Files.write(home.resolve("nearly"), new byte[1_020_000]);
    Path files = folder.resolve("users/lea/files");
    assertThat(ssh.client("sftp", "put large\n", "-b", "-", "lea@pica").err()).contains("1 MB");
    assertThat(ssh.client("scp", "", "-O", "large", "lea@pica:").err()).contains("1 MB");
    assertThat(files).isEmptyDirectory();
    assertThat(ssh.client("scp", "", "nearly", "lea@pica:").exit()).isZero();
    assertThat(as("lea", "f bbg ?; dow xml", "").err()).contains("1 MB");
    assertThat(ssh.client("sftp", "rm nearly\n", "-b", "-", "lea@pica").exit()).isZero();
    assertThat(files).isEmptyDirectory();
    assertThat(as("lea", "f bbg ?; dow 1 xml", "").exit()).isZero();
  }

  @Test
  void aCataloguerImportsWithPermissionAndUndoesOnlyTheirOwn() throws Exception {
    add("eva", "cataloguer");
    String outside = shell.file("one.pp", "003@ $0500000018\n002@ $0Aau\n021A $aQuellmoos\n");
    shell.file("two.pp", "003@ $0500000026\n002@ $0Aau\n021A $aTorfmoos\n");
    ssh.client("scp", "", "two.pp", "eva@pica:");
    assertThat(as("eva", "imp two.pp", "").err()).contains("permission");
    as("chef", "konto aendern eva import ja", "");
    assertThat(shell.call("import", outside).exit()).isZero();
    assertThat(as("eva", "imp zurueck", "j\n").err()).contains("made by ida");
    assertThat(as("eva", "imp " + outside, "").exit()).isOne();
    assertThat(as("eva", "imp two.pp probe", "").out()).contains("nothing stored");
    assertThat(as("eva", "imp two.pp; f tit torfmoos", "").out()).contains("1 new", "Torfmoos");
    assertThat(as("eva", "imp zurueck", "j\n").exit()).isZero();
    assertThat(as("eva", "f tit torfmoos oder tit quellmoos", "").out())
        .contains("Quellmoos")
        .doesNotContain("Torfmoos");
  }

  @Test
  void aCommandPrintsNoWelcomePage() throws Exception {
    as("chef", "e", "0500 Aa\n1100 1950\n4000 Laubmoos\n.\n");
    assertThat(as("chef", "f tit laubmoos; ers + 4201 \"Notiz\"", "j\n").out()).contains("OK");
    Result undone = as("chef", "ers zurueck", "");
    assertThat(undone.exit()).as(undone.err()).isZero();
    assertThat(undone.out().lines()).hasSize(2).startsWith("OK");
    assertThat(as("chef", "sprache de", "").out()).doesNotContain("Datensätze");
  }

  @Test
  void maintenanceSaysThatTheServerHasTheCatalogue() {
    for (String call : List.of("compact", "repair", "restore backup")) {
      Result refused = shell.call(call.split(" "));
      assertThat(refused.exit()).isOne();
      assertThat(refused.err())
          .contains("picaterm serve", "Halten Sie ihn an", "picaterm " + call.split(" ", 2)[0]);
    }
  }

  @ParameterizedTest
  @CsvSource({"sftp, -s, sftp", "scp, -T, scp -t ."})
  void aFileTransferIsListedAndCanBeEnded(String kind, String option, String command)
      throws Exception {
    String user = kind + "-user";
    add(user, "reader");
    Path said = home.resolve(kind + "-said");
    Process client =
        new ProcessBuilder("ssh", "-F", "ssh-config", option, user + "@pica", command)
            .directory(home.toFile())
            .redirectError(said.toFile())
            .start();
    try {
      Pattern row = Pattern.compile("(\\d+) +" + user + " +" + kind + " ");
      Waiting.until(() -> row.matcher(as("chef", "wer", "").out()).find());
      String number =
          row.matcher(as("chef", "wer", "").out()).results().findFirst().orElseThrow().group(1);
      as("chef", "nachricht Gleich ist Schluss", "");
      as("chef", "wer ende " + number, "j\n");
      Waiting.until(() -> !client.isAlive());
      assertThat(said).content().contains("Gleich ist Schluss", "chef has ended your session");
      Waiting.until(() -> !as("chef", "wer", "").out().contains(user));
    } finally {
      client.destroyForcibly();
    }
  }

  private Result as(String user, String command, String in) throws Exception {
    return ssh.client("ssh", in, user + "@pica", command);
  }

  private void add(String name, String role) throws Exception {
    Result added = shell.call("user", "add", name, "--role", role, "--key", ssh.key(name, "ecdsa"));
    assertThat(added.exit()).as(added.err()).isZero();
  }
}
