package picaterm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PicaPathTest {
  private static final String RECORD =
      """
      002@ $0Aa
      028C $aAmsel
      028C/01 $aFink
      028C/10 $aStar
      209A/01 $aA$x00
      209A/01 $aB$x09
      209A/02 $aC$x00
      """;

  @ParameterizedTest
  @CsvSource({
    "209Ax0$a, A; C",
    "209Ax00/01$a, A",
    "209Ax9[01]$a, B",
    "209A/$x00-09$a, A; B; C",
    "028C[01-09]$a, Fink",
    "028C[*]$a, Amsel; Fink; Star",
    "028C[1.]$a, Star",
    "209A/00.$a, A; B; C"
  })
  void aColumnSelectsByCounterAndOccurrence(String path, String cell, @TempDir Path home) {
    String table = new Shell(home).pipe(RECORD, "convert", "--to", "csv", "--columns", path).out();
    assertThat(table.replace("\"", "").lines().skip(1)).containsExactly(cell);
  }

  @ParameterizedTest
  @CsvSource({
    "028C[01-09]$a, 028C/01 $aX",
    "028C[*]$a, 028C $aX",
    "209Ax0$a, 209A/01 $aX$x00",
    "209A/$x09$a, 209A/01 $aX$x09",
    "209Ax00-09$a, 209A/01 $aX$x00",
    "037A$*, 037A $aX"
  })
  void aTableMayHaveTheHeadersOfAnExport(String path, String field, @TempDir Path home) {
    String table = "0500,4000,%s\nAa,Moose,X\n".formatted(path);
    assertThat(new Shell(home).pipe(table, "convert", "--from", "csv", "--to", "plain").out())
        .contains(field + "\n");
  }
}
