package picaterm.cli.subcommand;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.cli.Shell;
import picaterm.cli.Shell.Result;

class ImportUndoCommandTest {
  private Shell shell;

  @BeforeEach
  void makeAnEmptyCatalogue(@TempDir Path home) {
    shell = new Shell(home);
    shell.call("init");
  }

  @Test
  void oneCallIsOneImportOverAllItsBatches() {
    String note = "x".repeat(3_000);
    shell.pipe(
        IntStream.rangeClosed(1, 3_000)
            .mapToObj(idn -> "002@ $0Aa\n003@ $0" + idn + "\n047A $c" + note + "\n")
            .collect(Collectors.joining("\n")),
        "import",
        "-");
    assertThat(shell.call("import", "--undo", "--dry-run").err())
        .contains("Probelauf", "3000 gelöscht");
    assertThat(shell.call("import", "--undo"))
        .isEqualTo(
            new Result(
                0,
                "",
                "Import vom 01-04-26 10:00 (ida) zurückgenommen: 3000 gelöscht, 0 wiederhergestellt, 0 belassen\n"));
    assertThat(shell.call("export", "--to", "plain").out()).isEmpty();
    Result again = shell.call("import", "--undo");
    assertThat(again.exit()).isOne();
    assertThat(again.err()).contains("keinen Import");
  }

  @Test
  void theCountsLeadTheReportThatImpAsksAbout() {
    shell.pipe(
        IntStream.rangeClosed(1, 30)
            .mapToObj(number -> "002@ $0Aau\n011@ $a1950\n021A $aMoos " + number + "\n")
            .collect(Collectors.joining("\n")),
        "import",
        "-");
    assertThat(shell.pipe("f tit moos\ners + 4201 \"Neu\"\nj\n", "run").exit()).isZero();
    assertThat(shell.pipe("imp zurueck\nn\n", "run").out())
        .containsSubsequence("30 belassen", "seit dem Import geändert", "zurücknehmen?")
        .containsOnlyOnce("30 belassen");
  }

  @Test
  void itTakesNoFileAndAnImportNeedsOne() {
    assertThat(shell.call("import", "--undo", "-").exit()).isEqualTo(2);
    assertThat(shell.call("import", "--undo", "--from", "plain").exit()).isEqualTo(2);
    assertThat(shell.call("import").exit()).isEqualTo(2);
  }
}
