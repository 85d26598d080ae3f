package picaterm.cli.subcommand;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.cli.Shell;
import picaterm.cli.Shell.Result;

/** Living with a damaged catalogue, and the ways out. */
class RepairTest {
  private static final String BOOK = "e\n0500 Aa\n1100 1950\n4000 %s\n%s.\n";

  private Shell shell;
  private String backup;
  private String person;
  private String book;

  @BeforeEach
  void enterAPersonAndTwoBooks(@TempDir Path home) throws IOException {
    shell = new Shell(home);
    shell.file(".config/picaterm/settings", "catalog = ~/c");
    backup = shell.path("monday");
    shell.call("init");
    person = idn(run("e n\n005 Tp1\n100 Zaunkoenig, Ada\n.\n"));
    book = idn(run(BOOK.formatted("Moosbuch", "3000 !" + person + "!\n")));
    run(BOOK.formatted("Farnbuch", ""));
    shell.call("user", "add", "otto", "--role", "trainee");
    shell.call("user", "add", "ruth", "--role", "admin");
    assertThat(shell.call("backup", backup).exit()).isZero();
  }

  @Test
  void aBackupOfDamageLeavesTheEarlierOneAndWritesTheSoundPartBeside() throws IOException {
    byte[] before = Files.readAllBytes(Path.of(backup));
    run(BOOK.formatted("Spaeter", ""));
    damage("Moosbuch");
    Result result = shell.call("backup", backup);
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err()).contains(book + " ist beschädigt", backup + ".partial");
    assertThat(Path.of(backup)).hasBinaryContent(before);
    assertThat(shell.call("restore", backup + ".partial", "--catalog", shell.path("d")).exit())
        .isZero();
    assertThat(shell.call("export", "--to", "pica3", "--catalog", shell.path("d")).out())
        .contains("Spaeter", "Farnbuch")
        .doesNotContain("oosbuch");
    assertThat(Path.of(shell.path("")).toFile().list()).noneMatch(name -> name.startsWith(".pica"));
  }

  @Test
  void restoreCanSkipWhatIsDamaged() throws IOException {
    BackupTest.damage(backup, "Moosbuch");
    assertThat(shell.call("restore", "--force", backup).err()).contains("--skip-damaged");
    Result result = shell.call("restore", "--force", "--skip-damaged", backup);
    assertThat(result.err()).contains(book + " war nicht lesbar");
    assertThat(export().out()).contains("Farnbuch").doesNotContain("oosbuch");
    assertThat(shell.call("check").exit()).isZero();
  }

  @Test
  void restoreGivesNoNumberOutTwiceAndNamesTheAccountsThatItChanges() {
    String copy = "7001 x\n7100 A 1\n";
    Result later = run(BOOK.formatted("Spaeter", copy));
    shell.call("user", "remove", "ruth");
    shell.call("user", "change", "otto", "--role", "reader");
    shell.call("user", "add", "paul", "--role", "reader");
    assertThat(shell.call("restore", "--force", backup).err())
        .contains("ruth ist wieder da", "otto hat wieder", "paul");
    Result again = run(BOOK.formatted("Danach", copy));
    assertThat(idn(again)).isNotEqualTo(idn(later));
    assertThat(first("7800 (\\w+)", again)).isNotEqualTo(first("7800 (\\w+)", later));
  }

  @Test
  void restoreLogsTheAccountsThatItChanges() throws IOException {
    shell.call("user", "remove", "ruth");
    shell.call("user", "change", "otto", "--role", "reader");
    shell.call("user", "lock", "otto");
    shell.call("user", "add", "paul", "--role", "reader");
    shell.call("restore", "--force", backup);
    shell.call("restore", "--force", backup);
    assertThat(loggedBy("(restore)"))
        .containsExactly(
            "reassigned\totto\tida (restore)\ttrainee 1140 1",
            "unlocked\totto\tida (restore)\ttrainee 1140 1",
            "removed\tpaul\tida (restore)\t",
            "added\truth\tida (restore)\tadmin 1140 1");
  }

  @Test
  void repairLogsTheAccountsThatItLeavesOutOrBringsBack() throws IOException {
    damage("trainee");
    shell.call("repair");
    shell.call("repair", "--from", backup);
    assertThat(loggedBy("(repair)"))
        .containsExactly(
            "removed\totto\tida (repair)\t", "added\totto\tida (repair)\ttrainee 1140 1");
  }

  private List<String> loggedBy(String who) throws IOException {
    return Files.readAllLines(Path.of(shell.path("c/server/log"))).stream()
        .filter(line -> line.contains(who))
        .map(line -> line.split("\t", 2)[1])
        .toList();
  }

  @Test
  void exportDownloadSortAndBatchGoOnWithoutADamagedRecord() throws IOException {
    damage("Moosbuch");
    Result export = export();
    assertThat(export.exit()).isEqualTo(1);
    assertThat(export.out()).contains("Farnbuch", "Zaunkoenig");
    assertThat(export.err()).contains(book);
    for (List<String> each :
        List.of(
            List.of("dow d", "1 Datensatz"),
            List.of("dow u", "1 Datensatz"),
            List.of("sor tit", "Farnbuch"),
            List.of("ers + 4201 \"Neu\"\nj", "OK"))) {
      Result result = run("f bbg a?\n" + each.get(0) + "\n");
      assertThat(result.exit()).as(each.get(0)).isEqualTo(1);
      assertThat(result.err()).as(each.get(0)).contains(book + " ist beschädigt");
      assertThat(result.out()).as(each.get(0)).contains(each.get(1));
    }
    assertThat(export().out()).contains("4201 Neu");
  }

  @Test
  void aTitleThatLinksToADamagedRecordShowsAndCanBeCorrected() throws IOException {
    damage("Zaunkoenig");
    Result shown =
        run(
            "f tit moosbuch\ns u\ns m\nk\n0500 Aa\n1100 1951\n3000 !%s!\n4000 Moosbuch\n.\n"
                .formatted(person));
    assertThat(shown.exit()).as(shown.err()).isZero();
    assertThat(shown.out()).contains("3000 !" + person + "!", "1100 1951");
    assertThat(shell.call("export", "--to", "marcxml", "--query", "tit moosbuch").err())
        .contains(person);
    assertThat(run(BOOK.formatted("Neu", "3000 !" + person + "!\n")).err())
        .contains(person + " ist beschädigt");
  }

  @Test
  void importingASoundCopyReplacesADamagedRecord() throws IOException {
    String file = shell.file("sound.plain", shell.call("export", "--to", "plain").out());
    damage("Moosbuch");
    Result result = shell.call("import", file);
    assertThat(result.exit()).isZero();
    assertThat(result.err()).contains(book + " war beschädigt");
    assertThat(shell.call("export", "--to", "plain").out())
        .isEqualTo(Files.readString(Path.of(file)));
    assertThat(shell.call("check").err()).contains("3 Datensätze geprüft: 0 Fehler");
  }

  @Test
  void theVersionsOfADamagedRecordShowAndComeBack() throws IOException {
    retitle("Zweitfassung");
    retitle("Drittfassung");
    damage("Drittfassung");
    assertThat(run("ver " + book + "\n").out()).containsPattern("3\t.*verloren");
    assertThat(run("ver " + book + " 2\n").out()).contains("Zweitfassung");
    Result restored = run("ver " + book + " zurueck 2\n");
    assertThat(restored.out()).contains("OK", "4000 Zweitfassung");
    assertThat(restored.err()).contains("nach Version 2 gespeichert", "verloren");
    assertThat(run("ver " + book + " zurueck 1\n").err()).doesNotContain("verloren");
    assertThat(shell.call("check").exit()).isZero();
  }

  @Test
  void aDamagedOldVersionHidesNoOther() throws IOException {
    retitle("Zweitfassung");
    retitle("Drittfassung");
    damage("Zweitfassung");
    assertThat(export().exit()).isZero();
    assertThat(run("ver " + book + " 1\n").out()).contains("Moosbuch");
    assertThat(shell.call("check").err()).contains("Version 2 von Datensatz " + book);
    assertThat(shell.call("repair").err()).contains("der heutige Stand des Satzes bleibt");
    assertThat(export().out()).contains("Drittfassung");
  }

  @Test
  void aDamagedRecordCanBeDeleted() throws IOException {
    damage("Moosbuch");
    Result result = shell.pipe("f tit moosbuch\nloe\nj\n", "run", "--keep-going");
    assertThat(result.out()).as(result.err()).contains("OK");
    assertThat(shell.call("check").err()).contains("2 Datensätze geprüft: 0 Fehler");
  }

  @Test
  void aDamagedAccountIsFoundAndCanBeRemoved() throws IOException {
    damage("trainee");
    assertThat(shell.call("check").err()).contains("Das Konto otto ist beschädigt");
    Result list = shell.call("user", "list");
    assertThat(list.exit()).isEqualTo(1);
    assertThat(list.out()).contains("ruth");
    assertThat(shell.call("user", "remove", "otto").exit()).isZero();
    assertThat(shell.call("check").exit()).isZero();
  }

  @Test
  void repairKeepsLaterSavesAndPutsTheDamagedFileAside() throws IOException {
    run(BOOK.formatted("Spaeter", ""));
    damage("Zaunkoenig");
    damage("trainee");
    byte[] damaged = Files.readAllBytes(Path.of(shell.path("c/store.db")));
    Result result = shell.call("repair", "--from", backup);
    assertThat(result.exit()).isZero();
    assertThat(result.err()).contains(person + " ist aus der Sicherung zurück", "Das Konto otto");
    assertThat(Path.of(shell.path("c/damaged-20260401-100000/store.db"))).hasBinaryContent(damaged);
    assertThat(run("f per zaunkoenig und tit moosbuch\nf tit spaeter\n").out())
        .contains("S1: 1 Treffer", "S2: 1 Treffer");
    assertThat(shell.call("repair").err()).contains("nichts zu reparieren");
  }

  @Test
  void aBackupThatTurnsUpLaterStillFillsTheHoles() throws IOException {
    retitle("Zweitfassung");
    shell.call("backup", backup);
    damage("Zaunkoenig");
    damage("Zweitfassung");
    damage("trainee");
    assertThat(shell.call("repair").err())
        .contains(person + " war nicht lesbar", "steht wieder wie in Version 1", "0 Fehler");
    assertThat(export().out()).contains("Moosbuch").doesNotContain("aunkoenig");
    assertThat(shell.call("backup", backup).err()).contains(backup + ".before-loss");
    assertThat(shell.call("repair", "--from", backup + ".before-loss").exit()).isZero();
    assertThat(export().out()).contains("Zweitfassung", "100 Zaunkoenig");
    assertThat(shell.call("user", "list").out()).contains("otto");
    assertThat(shell.call("backup", backup).err()).doesNotContain("before-loss");
  }

  @Test
  void aLostCounterGivesNoNumberOutTwice() throws IOException {
    String copy = "7001 x\n7100 A 1\n";
    String epn = first("7800 (\\w+)", run(BOOK.formatted("Vorher", copy)));
    shell.call("backup", backup);
    String later = first("7800 (\\w+)", run(BOOK.formatted("Spaeter", copy)));
    // Only the counter has the number without its check character, after its length.
    damage((char) 0x89 + later.substring(0, 9));
    assertThat(shell.call("repair", "--from", backup).err()).contains("Zähler");
    assertThat(first("7800 (\\w+)", run(BOOK.formatted("Danach", copy)))).isNotIn(epn, later);
  }

  @Test
  void repairRefusesAnotherCataloguesBackup() {
    shell.call("init", "--sample", "--catalog", shell.path("d"));
    Result result = shell.call("repair", "--from", backup, "--catalog", shell.path("d"));
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err()).contains("eines anderen Katalogs");
  }

  @Test
  void repairBringsBackADeletedRecordThatOthersLinkTo() throws IOException {
    String title = shell.call("export", "--to", "plain", "--query", "tit moosbuch").out();
    run("f tit moosbuch\nloe\nj\nf idn " + person + "\nloe\nj\n");
    shell.call("import", shell.file("title.plain", title));
    assertThat(shell.call("check").exit()).isEqualTo(1);
    assertThat(shell.call("repair").err()).contains(person, "0 Fehler");
  }

  @Test
  void aFileThatIsCutShortIsCompletedFromTheBackup() throws IOException {
    String before = export().out();
    Path file = Path.of(shell.path("c/store.db"));
    byte[] bytes = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(bytes, new String(bytes, ISO_8859_1).indexOf("Moosbuch")));
    assertThat(shell.call("check").err()).contains("picaterm repair");
    assertThat(shell.call("repair", "--from", backup).exit()).isZero();
    assertThat(export().out()).isEqualTo(before);
    assertThat(shell.call("user", "list").out()).contains("otto", "ruth");
  }

  @Test
  void anImportNamesTheCorrectionsAndDeletionsThatItUndoes() throws IOException {
    String file = shell.file("all.plain", shell.call("export", "--to", "plain").out());
    retitle("Zweitfassung");
    run("f tit farnbuch\nloe\nj\n");
    assertThat(shell.call("import", file).err())
        .contains(book + ": Der Import ersetzt, was hier in 021A", "war hier gelöscht (von ida)")
        .doesNotContain(person);
    assertThat(shell.call("import", file).err()).doesNotContain("Warnung");
  }

  @Test
  void aLineBehindALinkIsRefusedWhereItWouldBeDroppedAndElseNamed() {
    String body = idn(run("e n\n005 Tb1\n110 Zugvogel-Verlag\n.\n"));
    for (String number : List.of("3010", "4030")) {
      Result result =
          run(
              BOOK.formatted(
                  "Neu",
                  number + " !" + (number.equals("3010") ? person : body) + "!4060 4 Hefte\n"));
      assertThat(result.exit()).isEqualTo(number.equals("3010") ? 1 : 0);
      assertThat(result.err()).contains("„4060 4 Hefte“ hinter der Verknüpfung");
    }
  }

  private void retitle(String title) {
    run("f idn %s\nk\n0500 Aa\n1100 1950\n3000 !%s!\n4000 %s\n.\n".formatted(book, person, title));
  }

  private Result run(String script) {
    return shell.pipe(script, "run");
  }

  private Result export() {
    return shell.call("export", "--to", "pica3");
  }

  private static String idn(Result saved) {
    return first("IDN: (\\w+)", saved);
  }

  private static String first(String pattern, Result result) {
    return Pattern.compile(pattern)
        .matcher(result.out())
        .results()
        .findFirst()
        .orElseThrow(() -> new AssertionError(result))
        .group(1);
  }

  private void damage(String text) throws IOException {
    BackupTest.damage(shell.path("c/store.db"), text);
  }
}
