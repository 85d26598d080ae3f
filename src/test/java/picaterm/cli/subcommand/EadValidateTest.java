package picaterm.cli.subcommand;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.cli.Shell;

class EadValidateTest {
  private static final String MADE_UP =
      "<ead><archdesc><did><unittitle>Nachlass Amsel</unittitle></did>"
          + "<dsc><c><did><unittitle>Ausweis</unittitle></did></c></dsc></archdesc></ead>";

  @Test
  void theLinkToTheNachlassIsMissedOnlyWhereNoImportWillAddIt(@TempDir Path home) {
    Shell shell = new Shell(home);
    assertThat(shell.pipe(MADE_UP, "validate", "-").out()).isEmpty();
    String converted = shell.pipe(MADE_UP, "convert", "--to", "plain").out();
    assertThat(shell.pipe(converted, "validate", "-").out()).contains("4180");
  }
}
