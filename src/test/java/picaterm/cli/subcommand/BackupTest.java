package picaterm.cli.subcommand;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.cli.Shell;
import picaterm.cli.Shell.Result;
import picaterm.store.Store;

class BackupTest {
  private static final String ENTER = "e\n0500 Aa\n1100 1950\n4000 %s\n.\n";
  private Shell shell;
  private String backup;

  @BeforeEach
  void backUpOneRecordAndEnterAnother(@TempDir Path home) throws IOException {
    shell = new Shell(home);
    shell.file(".config/picaterm/settings", "catalog = ~/c");
    backup = shell.path("monday");
    shell.call("init");
    shell.pipe(ENTER.formatted("Zaunwinde"), "run");
    assertThat(shell.call("backup", backup).exit()).isZero();
    shell.pipe(ENTER.formatted("Farn"), "run");
  }

  private String titles(String... options) {
    return shell.pipe("f bbg a?\n", options).out();
  }

  static void damage(String file, String text) throws IOException {
    byte[] bytes = Files.readAllBytes(Path.of(file));
    String all = new String(bytes, StandardCharsets.ISO_8859_1);
    assertThat(all).contains(text);
    for (int at = all.indexOf(text); at >= 0; at = all.indexOf(text, at + 1)) {
      bytes[at] ^= 1;
    }
    Files.write(Path.of(file), bytes);
  }

  @Test
  void importingABackupNamesRestore() {
    Result result = shell.call("import", backup);
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err()).contains("picaterm restore " + backup);
  }

  @Test
  void theBackupOfAnotherCatalogueIsKept() throws IOException {
    byte[] before = Files.readAllBytes(Path.of(backup));
    String other = shell.path("other");
    shell.call("init", "--catalog", other);
    Result result = shell.call("backup", "--catalog", other, backup);
    assertThat(result.exit()).isZero();
    assertThat(result.err()).contains("eines anderen Katalogs", backup + ".other-catalog");
    assertThat(Path.of(backup + ".other-catalog")).hasBinaryContent(before);
    assertThat(shell.call("backup", "--catalog", other, backup).err()).doesNotContain("anderen");
  }

  @Test
  void noOutputReplacesAStoreOrABackup() throws IOException {
    String records = shell.file("in.plain", "002@ $0Aa\n021A $aMoos\n");
    String link =
        Files.createSymbolicLink(Path.of(shell.path("link")), Path.of(shell.path("c/store.db")))
            .toString();
    byte[] before = Files.readAllBytes(Path.of(backup));
    for (String file :
        new String[] {backup, link, shell.path("c/store.db"), shell.path("c/store.lock")}) {
      assertThat(
              new Result[] {
                shell.call("export", "--to", "csv", "-o", file),
                shell.call("convert", "--to", "plain", "-o", file, records),
                shell.call("import", "--rejects", file, records)
              })
          .allSatisfy(
              result -> {
                assertThat(result.exit()).isEqualTo(1);
                assertThat(result.err()).contains(file, "wird nicht überschrieben");
              });
    }
    assertThat(Path.of(backup)).hasBinaryContent(before);
    assertThat(titles("run")).contains("2 Treffer");
    String text = shell.file("notes.txt", "PICATERM notes");
    assertThat(shell.call("export", "--to", "csv", "-o", text).exit()).isZero();
  }

  @Test
  void restoreAsksAndKeepsWhatItReplaces() {
    assertThat(shell.call("restore", backup).exit()).isEqualTo(1);
    assertThat(titles("run")).contains("2 Treffer");
    assertThat(shell.pipe("j\n", "restore", backup).exit()).isZero();
    assertThat(titles("run")).contains("1 Treffer", "Zaunwinde");
    assertThat(titles("run", "--catalog", shell.path("c/replaced-20260401-100000")))
        .contains("2 Treffer");
  }

  @Test
  void compactKeepsAllAndAnEarlierBackupStillRepairs() throws IOException {
    try (Store store = Store.open(Path.of(shell.path("c")))) {
      store.write(
          transaction -> {
            transaction.put("spare", "large", new byte[3_000_000]);
            transaction.remove("spare", "large");
            return true;
          });
      assertThat(shell.call("compact").err()).contains("von einem anderen picaterm");
    }
    String all = shell.call("export", "--to", "plain").out();
    assertThat(shell.call("compact").err()).containsPattern("vorher [4-6] MB, jetzt [12] MB");
    assertThat(shell.call("compact").err()).contains("kein Platz zu gewinnen");
    assertThat(titles("run")).contains("2 Treffer");
    damage(shell.path("c/store.db"), "Zaunwinde");
    byte[] damaged = Files.readAllBytes(Path.of(shell.path("c/store.db")));
    Result refused = shell.call("compact");
    assertThat(refused.exit()).isEqualTo(1);
    assertThat(refused.err()).contains("picaterm repair");
    assertThat(Path.of(shell.path("c/store.db"))).hasBinaryContent(damaged);
    assertThat(shell.call("repair", "--from", backup).exit()).isZero();
    assertThat(shell.call("export", "--to", "plain").out())
        .isEqualTo(all)
        .contains("Zaunwinde", "Farn");
  }

  @Test
  void aNewFolderNeedsNoQuestion() {
    assertThat(shell.call("restore", backup, "--catalog", shell.path("d")).exit()).isZero();
    assertThat(shell.call("check", "--catalog", shell.path("d")).err())
        .contains("1 Datensätze geprüft: 0 Fehler");
  }

  @Test
  void aDamagedOrForeignBackupReplacesNothing() throws IOException {
    damage(backup, "Zaunwinde");
    assertThat(shell.call("restore", "--force", backup).err())
        .contains("beschädigt; nichts wurde ersetzt. Datensatz 9")
        .doesNotContain("restoring-");
    assertThat(shell.call("restore", "--force", shell.file("letter", "Liebe Ida")).exit())
        .isEqualTo(1);
    assertThat(titles("run")).contains("2 Treffer");
  }

  @Test
  void aBackupReplacesOnlyAnEarlierOne() throws IOException {
    assertThat(shell.call("backup", backup).err()).startsWith("2 Datensätze");
    assertThat(shell.call("backup", shell.path("c/store.db")).exit()).isEqualTo(1);
    assertThat(shell.call("backup", shell.file("letter", "Liebe Ida")).exit()).isEqualTo(1);
    assertThat(Path.of(shell.path("letter"))).content(UTF_8).isEqualTo("Liebe Ida");
  }

  @Test
  void checkNamesADamagedRecord() throws IOException {
    String idn =
        shell.pipe("f tit zaunwinde", "run").out().replaceFirst("(?s).*?IDN: (\\w+).*", "$1");
    damage(shell.path("c/store.db"), "Zaunwinde");
    Result result = shell.call("check");
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err()).contains(idn, "1 Fehler");
  }

  @Test
  void aPrintoutNamesADamagedRecordAndHasTheOthers() throws IOException {
    String idn =
        shell.pipe("f tit zaunwinde", "run").out().replaceFirst("(?s).*?IDN: (\\w+).*", "$1");
    damage(shell.path("c/store.db"), "Zaunwinde");
    Result exported = shell.call("export", "--to", "html");
    assertThat(exported.err()).contains(idn);
    assertThat(exported.out()).containsOnlyOnce("class=\"unit ").endsWith("</html>\n");
    Result printed = shell.pipe("f idn 9?; dru", "run", "--downloads", shell.path("d"));
    assertThat(printed.exit()).isEqualTo(1);
    assertThat(printed.out() + printed.err()).contains(idn, "1 Datensatz zum Drucken");
  }

  @Test
  void theIndexIsRebuiltOnRequest() {
    assertThat(shell.call("check", "--rebuild-index").err()).contains("0 Fehler");
    assertThat(titles("run")).contains("2 Treffer");
  }

  @Test
  void aBackupThatWasCutShortIsToldByItsSize() throws IOException {
    Files.write(Path.of(backup), Arrays.copyOf(Files.readAllBytes(Path.of(backup)), 10_000));
    assertThat(shell.call("restore", "--force", backup).err())
        .contains(backup, "10000 Bytes statt")
        .doesNotContain("restoring-");
  }
}
