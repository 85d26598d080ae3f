package picaterm.cli.line;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picaterm.cli.Shell;
import picaterm.cli.Shell.Result;

class SeriesScriptTest {
  private static final String BEGUN = "e\n0500 Aa\n4000 Moos\n.\nserie\n0500 Aa\n4000 Farn\n.\n";
  private static final String NEXT = "0500 Aa\n4000 Efeu\n.\n";

  private Shell shell;

  @BeforeEach
  void makeAnEmptyCatalogue(@TempDir Path home) {
    shell = new Shell(home);
    shell.call("init");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".\n", ".\nr\n", "\n# fertig\nf tit moos\n"})
  void aSeriesEndsWithADotACommandOrTheInput(String end) {
    Result result = shell.pipe(BEGUN + NEXT + end, "run");
    assertThat(result.err()).isEmpty();
    assertThat(result.exit()).isZero();
    assertThat(shell.pipe("f bbg a?", "run").out()).startsWith("S1: 3 Treffer");
  }

  @Test
  void aRefusedTextEndsItAndTheLaterOnesAreGivenBack() {
    Result result =
        shell.pipe(BEGUN + "0500 Aa\n9z99 x\n.\n" + NEXT + ".\nf bbg a?\n", "run", "--keep-going");
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err()).contains("9z99 x\n", "4000 Efeu\n").containsOnlyOnce("gescheitert");
    assertThat(result.out()).contains("S1: 2 Treffer");
  }
}
