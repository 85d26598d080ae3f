package picaterm.cli.call;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picaterm.cli.Shell;

/** Settings and scripts as people type and save them. */
class TypedFilesTest {
  @TempDir Path home;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "catalog = ~/mein archiv # Kommentar",
        "catalog = ~/mein archiv\t; Kommentar",
        "catalog = \"~/mein archiv\"",
        "catalog = '~/mein archiv' # Ida's",
        "catalog = „$HOME/mein archiv“",
        "\u00A0catalog\u00A0=\u00A0~/mein archiv\u00A0"
      })
  void theCatalogueIsTheOneMeant(String line) throws IOException {
    assertThat(initWith(line).exit()).isZero();
    assertThat(home.resolve("mein archiv")).isNotEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"catalog = \"~/archiv", "catalog = $ARCHIV/a", "catalog = # später"})
  void anUnclearValueIsRefusedWithItsLine(String line) throws IOException {
    assertThat(initWith(line))
        .returns(1, Shell.Result::exit)
        .extracting(Shell.Result::err)
        .asString()
        .contains("Zeile 1");
  }

  @Test
  void aFolderOfTheLiteralNameStaysInUse() throws IOException {
    Path literal = Files.createDirectory(home.resolve("archiv # alt"));
    assertThat(initWith("catalog = ~/archiv # alt").err()).contains("vorhandene Ordner");
    assertThat(literal).isNotEmptyDirectory();
    assertThat(home.resolve("archiv")).doesNotExist();
  }

  @Test
  void anOptionsValueMayBeTheNameOfASubcommand() {
    Shell.Result result = new Shell(home).call("--lang", "en", "--catalog", "backup", "check");
    assertThat(result.exit()).isOne();
    assertThat(result.err()).contains("backup").doesNotContain("--help");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r", "\r\n"})
  void aScriptMayHaveAnyLineEndAndNoBreakSpaces(String end) {
    String script =
        "# Kommentar\n\u00A0\ne\n005\u00A0Tp1\n100\u00A0Sperber, Edda\n.\u00A0\nquatsch\n";
    Shell.Result result = new Shell(home).pipe(script.replace("\n", end), "run");
    assertThat(result.out()).contains("OK", "100 Sperber, Edda");
    assertThat(result.err()).contains("Zeile 7");
  }

  @Test
  void controlCharactersWithNoBreakSpacesGetAWarningInAScript() {
    Shell.Result result =
        new Shell(home).pipe("e\n0500 Aa\n4000 Moos\u00A0:\u00A0Roman\n.\n", "run");
    assertThat(result.out() + result.err()).contains("geschütztem Leerzeichen");
  }

  @Test
  void aGuessedEncodingIsToldAndAStrayByteRefused() throws IOException {
    Path file = Files.createDirectories(home.resolve(".config/picaterm")).resolve("settings");
    Path script = Files.writeString(home.resolve("script"), "# Mühle\n", ISO_8859_1);
    Files.writeString(file, "institution = Köln\n", ISO_8859_1);
    assertThat(new Shell(home).call("run", script.toString()).err())
        .contains("settings ist nicht UTF-8", "script ist nicht UTF-8");
    Files.writeString(file, "catalog = ~/Bücher für Köln\n# ");
    Files.write(file, new byte[] {(byte) 0xEB, '\n'}, StandardOpenOption.APPEND);
    assertThat(new Shell(home).call("init").err()).contains("Zeile 2: Hier steht ein Byte");
  }

  private Shell.Result initWith(String line) throws IOException {
    Path folder = Files.createDirectories(home.resolve(".config/picaterm"));
    Files.writeString(folder.resolve("settings"), line + "\n");
    return new Shell(home).call("init");
  }
}
