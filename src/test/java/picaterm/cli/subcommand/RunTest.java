package picaterm.cli.subcommand;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picaterm.cli.Shell;
import picaterm.cli.Shell.Result;

class RunTest {
  private static final String ENTER = "e\n0500 Aa\n4000 Mühle am Moos\n.\n";

  private Shell shell;

  @BeforeEach
  void makeAnEmptyCatalogue(@TempDir Path home) {
    shell = new Shell(home);
    shell.call("init");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f isbn 9783351034566|versuchen Sie isb
          f tit moos und jahr 1950|versuchen Sie jah
          f Titel moos|versuchen Sie tit
          f tit=moos|auf den Schlüssel tit folgt nur ein Leerzeichen
          f moos und per:fink|auf den Schlüssel per folgt nur ein Leerzeichen
          dow marc|marc21, marcxml
          dow xlsx Titel|dow xlsx 0100,3000,4000
          dow marcxml moos.xml|den Dateinamen wählt picaterm
          dru pdf|liste, karten, etiketten
          ers 4000 Moos Farn|in geraden Anführungszeichen
          ers 4000 "Moos" „Farn“|in geraden Anführungszeichen
          ers 4000 "Moos"|Erwartet: ers FELD
          """)
  void aUsualMistakeIsAnsweredWithWhatToType(String command, String advice) {
    assertThat(shell.pipe(ENTER + "f moos\n" + command + "\n", "run").err()).contains(advice);
  }

  @Test
  void aFaultyAddressIsNotCalledMissing() throws IOException {
    shell.file(".config/picaterm/settings", "[sru own]\nurl = http://127.0.0.1:port/sru\n");
    assertThat(shell.pipe("", "run").err()).contains("Zeile 2", "Die Adresse ist fehlerhaft");
  }

  @Test
  void aKeySpelledOutAmongWordsGetsNoWarning() {
    Result result =
        shell.pipe("f tit das jahr 1933\nf tit titel und thesen\nf tit der ort: ein dorf\n", "run");
    assertThat(result.exit()).isZero();
    assertThat(result.err()).doesNotContain("Warnung");
  }

  @Test
  void aGoodSavePrintsOkAndTheRecord() {
    Result result =
        shell.pipe(
            "# a book\n\ne\n0500 Aa\n# its title\n4000 Moos\n.\nf tit moos\nende\nunread", "run");
    assertThat(result.exit()).isZero();
    assertThat(result.err()).isEmpty();
    assertThat(result.out())
        .startsWith("OK\nSET: ")
        .containsSubsequence("\n\nEingabe: 1140:01-04-26", "\n4000 Moos\n", ": 1 Treffer\n");
  }

  @Test
  void listsPrintWholeAndNothingIsCut() {
    String title = "Moos" + " und Farn".repeat(30);
    StringBuilder records = new StringBuilder();
    for (int i = 1; i <= 50; i++) {
      records.append("002@ $0Aa\n003@ $0" + i + "\n021A $a" + title + "\u001B\n\n");
    }
    shell.pipe(records.toString(), "import", "-");
    String out = shell.pipe("f tit moos", "run").out();
    assertThat(out).startsWith("S1: 50 Treffer\n").doesNotContain("\u001B");
    assertThat(out.lines().filter(line -> line.contains(title))).hasSize(50);
  }

  @Test
  void theFirstFailureStopsTheScriptUnlessItIsToKeepGoing() {
    Result stopped = shell.pipe("\nfrob\nf tit moos", "run");
    assertThat(stopped.exit()).isEqualTo(1);
    assertThat(stopped.out()).isEmpty();
    assertThat(stopped.err()).startsWith("Fehler: ").contains("stdin, Zeile 2");
    Result goneOn = shell.pipe("frob\nf tit moos", "run", "--keep-going");
    assertThat(goneOn.exit()).isEqualTo(1);
    assertThat(goneOn.out()).startsWith("S1: 0 Treffer\n");
  }

  @Test
  void theTextsOfAFailedCommandLineAreNotRunAsCommands() {
    Result result =
        shell.pipe("k; e\nf tit eins\n.\nf tit zwei\n.\nf tit drei", "run", "--keep-going");
    assertThat(result.out()).containsOnlyOnce("Treffer");
    assertThat(result.err())
        .containsOnlyOnce("Fehler:")
        .contains("f tit eins\n.\n", "f tit zwei\n.\n");
  }

  @Test
  void aRefusedTextIsEchoedAndTheScriptCanGoOn() {
    Result result =
        shell.pipe("e\n0500 Aa\n4000 Moos\n9z99 x\n.\nf tit moos", "run", "--keep-going");
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err())
        .startsWith("Fehler: Zeile 3")
        .contains("\n0500 Aa\n4000 Moos\n9z99 x\n.\n");
    assertThat(result.out()).startsWith("S1: 0 Treffer\n");
  }

  @Test
  void aFailureAfterAGoodSaveDoesNotCallTheTextUnsaved() {
    Result result = shell.pipe("e; frob\n0500 Aa\n4000 Moos\n.\n", "run");
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.out()).startsWith("OK\n");
    assertThat(result.err()).doesNotContain("Moos");
  }

  @Test
  void aTextWithoutItsDotIsNotSaved() {
    Result result = shell.pipe("e\n0500 Aa\n4000 Moos\n", "run");
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err()).contains("nichts wurde gespeichert", "4000 Moos");
    assertThat(shell.call("export", "--to", "plain").out()).isEmpty();
  }

  @Test
  void onlyAYesDeletes() {
    assertThat(shell.pipe(ENTER + "loe\nn\n", "run").exit()).isZero();
    Result unanswered = shell.pipe("f tit moos\nloe\nf tit moos\n", "run", "--keep-going");
    assertThat(unanswered.err()).contains("„j“ oder „n“");
    assertThat(unanswered.out()).contains("S2: 1 Treffer");
    assertThat(shell.pipe("f tit moos; loe\nj\nf tit moos", "run").out()).contains("S2: 0 Treffer");
  }

  @Test
  void aScriptSavedOnWindowsWorks() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Result legacy = shell.call(ENTER.getBytes(ISO_8859_1), out, "run");
    assertThat(legacy.exit()).isZero();
    assertThat(out.toString(UTF_8)).contains("\n4000 Mühle am Moos\n");
    out.reset();
    assertThat(shell.call(ENTER.replace("\n", "\r\n").getBytes(UTF_16), out, "run").exit())
        .isZero();
    assertThat(out.toString(UTF_8)).contains("\n4000 Mühle am Moos\n");
  }
}
