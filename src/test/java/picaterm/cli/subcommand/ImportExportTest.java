package picaterm.cli.subcommand;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.cli.Shell;
import picaterm.cli.Shell.Result;
import picaterm.record.Corpus;

class ImportExportTest {
  private static final String TWO =
      """
      002@ $0Aa
      003@ $01
      021A $aMoos

      002@ $0Aa
      003@ $02
      021A $aFarn
      """;

  private Shell shell;

  @BeforeEach
  void makeAnEmptyCatalogue(@TempDir Path home) {
    shell = new Shell(home);
    shell.call("init");
  }

  @Test
  void aRealDumpGoesInAndOutByteForByte() throws IOException {
    Path dump = Corpus.file("dnb/mixed-500.dat");
    assertThat(shell.call("import", dump.toString()))
        .isEqualTo(
            new Result(
                0,
                "",
                "500 Datensätze importiert: 500 neu, 0 ersetzt, 0 unverändert; 0 abgewiesen\n"));
    assertThat(shell.call("export", "--to", "normalized").out()).isEqualTo(Files.readString(dump));
  }

  @Test
  void aFileOfSeveralBatchesKeepsItsOrderAndIsCountedOnce() throws IOException {
    List<String> idns =
        IntStream.range(0, 1500).mapToObj(i -> "003@ $0" + i * 7919 % 1500).toList();
    String file =
        shell.file(
            "a",
            idns.stream()
                .map(idn -> idn + "\n021A $aMoos\n037A $a" + ".".repeat(3600) + "\n")
                .collect(Collectors.joining("\n")));
    assertThat(shell.call("import", file).err()).contains("1500 neu, 0 ersetzt, 0 unverändert");
    assertThat(shell.call("import", file).err()).contains("0 neu, 0 ersetzt, 1500 unverändert");
    assertThat(
            shell
                .call("export", "--to", "plain", "--query", "tit moos")
                .out()
                .lines()
                .filter(line -> line.startsWith("003@")))
        .isEqualTo(idns);
  }

  @Test
  void aNameThatNoFileCanHaveIsRefusedInWords() {
    assertThat(shell.call("import", "a\0b").err()).contains("keine Datei heißen");
  }

  @Test
  void aBrokenRecordIsReportedWithItsPlaceAndTheRestAreLoaded() throws IOException {
    String file = shell.file("a.plain", "003@ $03\n02!A $a\u001B[2J\n\u001B[2J\n\n" + TWO);
    Result result = shell.call("import", file);
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err())
        .startsWith("Fehler: " + file + ", Datensatz 1 (IDN 3), Zeile 2, Spalte 1: „02!A“")
        .endsWith("2 neu, 0 ersetzt, 0 unverändert; 1 abgewiesen\n")
        .doesNotContain("\u001B");
    assertThat(shell.call("export", "--to", "plain").out()).containsSubsequence("Moos", "Farn");
  }

  @Test
  void anUnreadableFileDoesNotStopTheNext() throws IOException {
    Result result = shell.pipe(TWO, "import", shell.file("a.png", "PNG\0\0"), "-");
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err()).contains("a.png", "Binärdatei", "2 neu");
  }

  @Test
  void aMissingFileStopsTheCallBeforeAnythingIsLoaded() {
    Result result = shell.pipe(TWO, "import", "-", shell.path("nowhere"));
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err()).contains("nowhere: Datei oder Ordner nicht gefunden");
    assertThat(shell.call("export", "--to", "plain").out()).isEmpty();
  }

  @Test
  void theProgressBarIsForTerminalsAndIsWipedBeforeTheSummary() throws IOException {
    assertThat(new Shell(shell.home(), "2").call("import", shell.file("a", TWO)).err())
        .startsWith("\r")
        .contains("\r\u001B[K2 Datensätze importiert");
  }

  @Test
  void aQueryChoosesWhatIsExportedAndAGzipExportIsReadBack() {
    shell.pipe(TWO, "import", "-");
    String packed = shell.path("farn.dat.gz");
    assertThat(
            shell.call("export", "--to", "normalized", "--query", "tit farn", "-o", packed).err())
        .startsWith("1 Datensatz nach");
    assertThat(Path.of(packed)).binaryContent().startsWith(0x1F, 0x8B);
    assertThat(shell.call("import", packed).err()).contains("0 neu, 0 ersetzt, 1 unverändert");
  }

  @Test
  void aFailedExportLeavesAnExistingFileAsItWas() throws IOException {
    shell.pipe(TWO, "import", "-");
    shell.pipe("003@ \u001F03\u001E021A \u001FaMo\ros\u001E\n", "import", "-");
    String old = shell.file("out/old.plain", "yesterday");
    assertThat(shell.call("export", "--to", "plain", "--query", "(tit", "-o", old).exit())
        .isEqualTo(1);
    Result unfit = shell.call("export", "--to", "plain", "-o", old);
    assertThat(unfit.exit()).isEqualTo(1);
    assertThat(unfit.err()).contains("IDN 3", "021A $a", "U+000D", "unverändert");
    assertThat(Path.of(old)).hasContent("yesterday");
    assertThat(Path.of(old).getParent().toFile().list()).containsExactly("old.plain");
  }

  @Test
  void anExportKeepsTheLinkAndThePermissionsOfTheFileThatItReplaces() throws IOException {
    shell.pipe(TWO, "import", "-");
    Path old = Path.of(shell.file("old", "yesterday"));
    Files.setPosixFilePermissions(old, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(shell.home().resolve("link"), old);
    assertThat(shell.call("export", "--to", "plain", "-o", link.toString()).exit()).isZero();
    assertThat(link).isSymbolicLink();
    assertThat(old).content().contains("Moos");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(old)))
        .isEqualTo("rw-------");
  }

  @Test
  void aFragmentThatReplacesAWholeRecordIsNamed() {
    shell.pipe(TWO, "import", "-");
    Result result = shell.pipe("003@ $01\n209A/01 $aA 1\n\n002@ $0Aa\n003@ $02\n", "import", "-");
    assertThat(result.exit()).isZero();
    assertThat(result.err()).containsOnlyOnce("Warnung").contains("„ver 1“", "2 ersetzt");
  }

  @Test
  void aDownloadedTableTakesBlanksInItsColumnsAndSemicolonsBetweenItsCells() throws IOException {
    shell.pipe(TWO, "import", "-");
    assertThat(downloaded("dow csv 0100, 0500 ,4000 semikolon")).contains("1;Aa;Moos");
    assertThat(downloaded("dow k 0100,4000")).contains("1,Moos");
    assertThat(downloaded("dow k")).isEqualTo(downloaded("dow csv"));
  }

  private String downloaded(String command) throws IOException {
    String out = shell.pipe("f bbg aa; " + command, "run").out();
    return Files.readString(Path.of(out.substring(out.lastIndexOf(": ") + 2).strip()));
  }
}
