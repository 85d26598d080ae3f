package picaterm.cli.subcommand;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.cli.Shell;
import picaterm.cli.Shell.Result;
import picaterm.record.Corpus;
import picaterm.text.Unicode;

class ConvertValidateTest {
  private Shell shell;

  @BeforeEach
  void makeAHome(@TempDir Path home) {
    shell = new Shell(home);
  }

  @Test
  void typedPica3BecomesPicaPlusWithItsExpansionAndNeedsNoCatalogue() {
    assertThat(
            shell.pipe(
                "4000 Moos : Roman\n0500 Aa\n3000 !118540238!Goethe [Tp1]$4aut\n\n\n005 Tp1\n\n100 Amsel, Ida",
                "convert",
                "--to",
                "plain"))
        .isEqualTo(
            new Result(
                0,
                "002@ $0Aa\n021A $aMoos$dRoman\n028A $9118540238$8Goethe [Tp1]$4aut\n\n002@ $0Tp1\n028A $dIda$aAmsel\n",
                ""));
    assertThat(shell.home()).isEmptyDirectory();
  }

  @Test
  void aDownloadHasTheRealLayoutAndReadsBack() {
    String plain =
        "001A $01250:29-09-12\n001B $01241:02-10-12$t14:42:48.000\n001D $01250:29-09-12\n002@ $0Aa\n003@ $01107424038\n021A $aNur 5 $$$hRoman\n";
    String download = shell.pipe(plain, "convert", "--to", "pica3").out();
    assertThat(download)
        .startsWith(
            """
            SET: S1 [1] TTL: 1            PPN: 1107424038                           SEITE1 .

            Eingabe: 1250:29-09-12 Änderung: 1241:02-10-12 14:42:48 Status: 1250:29-09-12 \s

            0500 Aa
            """)
        .endsWith("Roman\n\n\n");
    assertThat(shell.pipe(download, "convert", "--to", "plain").out()).isEqualTo(plain);
    String picaPlus = shell.pipe(plain, "convert", "--to", "winibw").out();
    assertThat(picaPlus).contains("\n021A ƒaNur 5 $ƒhRoman\n");
    assertThat(shell.pipe(picaPlus, "convert", "--to", "plain").out()).isEqualTo(plain);
  }

  @Test
  void theRealSystemsPairsConvertBothWays() throws IOException {
    Path pica3 = Corpus.file("gnd/pairs.pica3.txt");
    Path picaPlus = Corpus.file("gnd/pairs.picaplus.txt");
    assertThat(lines(shell.call("convert", "--to", "pica3", picaPlus.toString()).out()))
        .isEqualTo(lines(Files.readString(pica3)));
    assertThat(lines(shell.call("convert", "--to", "winibw", pica3.toString()).out()))
        .isEqualTo(lines(Files.readString(picaPlus)));
  }

  @Test
  void validateNamesFileLineAndColumnOfSyntaxFaultsAndBrokenRules() throws IOException {
    String pica3 =
        shell.file("a.txt", "0500 Aa\n4000 Moos\n\n0500 Aa\n4999 x\n1500 /1ger/1deu\n4000 Farn\n");
    String plain = shell.file("b.plain", "002@ $0Aa\n010@ $ager$adeu\n021A $aMoos\n");
    Result result = shell.call("validate", pica3, plain);
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.out().lines().map(line -> line.split(" ", 2)[0]))
        .containsExactly(pica3 + ":5:1:", pica3 + ":6:13:", plain + ":2:13:");
    assertThat(result.err()).isEqualTo("3 Datensätze geprüft: 3 Fehler, 0 Warnungen\n");
  }

  @Test
  void warningsAloneDoNotFail() {
    assertThat(shell.pipe("0500 Da\n4000 Brief\n", "validate"))
        .satisfies(result -> assertThat(result.out()).startsWith("stdin:1:6: Warnung: 0500:"))
        .extracting(Result::exit)
        .isEqualTo(0);
  }

  @Test
  void theSampleBreaksNoRule() {
    assertThat(shell.pipe(shell.call("export", "--to", "plain").out(), "validate").out()).isEmpty();
  }

  private static List<String> lines(String download) {
    return Unicode.nfc(download)
        .lines()
        .filter(line -> !line.matches("SET: .*|001[@UX] .*|"))
        .map(line -> line.replaceFirst("(ƒt[\\d:]{8})\\.\\d+$", "$1"))
        .toList();
  }
}
