package picaterm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picaterm.ChildJvm;
import picaterm.cli.Shell.Result;

class ProgramTest {
  private Shell shell;

  @BeforeEach
  void logIn(@TempDir Path home) {
    shell = new Shell(home);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --frob                   | Fehler: Die Option „--frob“ gibt es hier nicht
          imprt                    | Fehler: „imprt“ ist kein Befehl
          import                   | Fehler: Es fehlt: FILE
          export                   | Fehler: Es fehlt: --to FORMAT
          run --catalog            | Fehler: Es fehlt: --catalog DIR
          export --to mab          | Fehler: Das Format „mab“ gibt es nicht
          init --iln 0             | Fehler: „0“ passt nicht für iln
          init --code 11:4         | Fehler: „11:4“ passt nicht für code
          init --lang fr           | Fehler: „fr“ passt nicht für lang
          init --frob --lang en    | Error: there is no option "--frob" here
          --lang en                | Error: the screen needs a terminal. Without one, "picaterm run"
          """)
  void aWrongCallIsNamedAndDoesNothing(String call, String message) {
    Result result = shell.call(call.split(" "));
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).startsWith(message).hasLineCount(2);
    assertThat(shell.home()).isEmptyDirectory();
  }

  @Test
  void helpSpeaksTheChosenLanguage() {
    assertThat(shell.call("--help").out()).contains("Aufruf: picaterm", "Legt einen Katalog an");
    assertThat(shell.call("export", "--help", "--lang", "en").out())
        .contains("Usage: picaterm export", "plain, normalized", "Number of your library");
    assertThat(shell.call("import", "--help").exit()).isZero();
    assertThat(shell.call("--version").out()).startsWith("picaterm ");
  }

  @Test
  void commonOptionsStandBeforeOrAfterTheCommand() {
    String catalog = shell.path("a");
    shell.pipe(
        "021A $aMoos", "--catalog", catalog, "--code", "1250", "import", "--lang", "en", "-");
    assertThat(shell.call("export", "--to", "plain", "--catalog", catalog).out())
        .startsWith("001A $01250:01-04-26\n")
        .endsWith("021A $aMoos\n");
  }

  @Test
  void theSettingsFileGivesDefaultsThatOptionsOverride() throws IOException {
    shell.file(".config/picaterm/settings", "# mine\nlang = en\ncatalog = ~/my books\n");
    assertThat(shell.call("init").err())
        .isEqualTo("Made an empty catalogue: " + shell.path("my books") + "\n");
    assertThat(shell.call("init", "--lang", "de", "--catalog", shell.path("b")).err())
        .startsWith("Leerer Katalog angelegt: " + shell.path("b"));
  }

  @ParameterizedTest
  @CsvSource({"iln = many, many", "katalog = books, katalog"})
  void aBadSettingIsRefusedWithItsLine(String line, String word) throws IOException {
    String file = shell.file(".config/picaterm/settings", "lang = en\n" + line);
    Result result = shell.call("init");
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err()).startsWith("Error: " + file + ", line 2: ").contains('"' + word + '"');
  }

  @Test
  void theLaunchersRehearsalRunsWithoutFailure() {
    assertThat(Rehearsal.perform(shell.home())).isTrue();
  }

  @Test
  void theDefaultCatalogueIsMadeWithTheSampleOnFirstUse() {
    Result first = shell.call("export", "--to", "plain");
    assertThat(first.err())
        .contains("Beispielsätzen angelegt: " + shell.path(".local/share/picaterm/catalog"));
    assertThat(first.out()).contains("021A $aNachlass Ida Amsel");
    assertThat(shell.call("export", "--to", "plain")).isEqualTo(new Result(0, first.out(), ""));
  }

  @Test
  void aNamedFolderWithoutCatalogueIsRefusedByExportAndFilledByRun() {
    Result export = shell.call("export", "--to", "plain", "--catalog", shell.path("a"));
    assertThat(export.exit()).isEqualTo(1);
    assertThat(export.err()).contains("ist kein Katalog");
    assertThat(shell.home()).isEmptyDirectory();
    assertThat(shell.call("run", "--catalog", shell.path("a")).err()).contains("Beispielsätzen");
  }

  @Test
  void initNeverReplacesACatalogue() {
    shell.call("init", "--sample");
    assertThat(shell.call("init").exit()).isEqualTo(1);
    assertThat(shell.call("export", "--to", "plain").out()).contains("Amsel");
  }

  @Test
  void aClosedPipeIsSuccessAlsoWhereTheSystemSpeaksGerman() throws Exception {
    ProcessBuilder builder = ChildJvm.of(Main.class, "convert", "--to", "plain");
    builder
        .environment()
        .putAll(
            Map.of("LC_ALL", "C.UTF-8", "LANGUAGE", "de", "XDG_CONFIG_HOME", shell.path("config")));
    Process convert = builder.start();
    convert.getInputStream().close();
    try (var in = convert.outputWriter()) {
      in.write("003@ $019\n");
    }
    assertThat(convert.getErrorStream()).isEmpty();
    assertThat(convert.waitFor()).isZero();
  }

  @Test
  void aClosedPipeIsSuccessAndAFullDiskIsNot() {
    shell.call("init", "--sample");
    assertThat(shell.call(new byte[0], Shell.failing("Broken pipe"), "export", "--to", "plain"))
        .isEqualTo(new Result(0, "", ""));
    assertThat(
            shell.call(
                new byte[0], Shell.failing("No space left on device"), "export", "--to", "plain"))
        .isEqualTo(new Result(1, "", "Fehler: stdout: der Datenträger ist voll\n"));
  }

  @Test
  void helpAsAWordIsTheOption() {
    assertThat(shell.call("help")).isEqualTo(shell.call("--help"));
    assertThat(shell.call("help", "import").out()).contains("--dry-run");
  }
}
