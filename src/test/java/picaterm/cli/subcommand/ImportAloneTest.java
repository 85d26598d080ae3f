package picaterm.cli.subcommand;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.catalog.state.LongJob;
import picaterm.cli.Shell;
import picaterm.store.Store;

class ImportAloneTest {
  /** The short steps that let a server's users in between make an import many times slower. */
  @Test
  void withoutAServerAnImportIsStoredInLargeBatches(@TempDir Path home) {
    Shell shell = new Shell(home);
    String records =
        IntStream.range(0, 3 * LongJob.RECORDS_PER_STEP)
            .mapToObj("002@ $0Aa\n021A $aErfundenes Buch %d\n"::formatted)
            .collect(Collectors.joining("\n"));
    assertThat(shell.pipe(records, "import", "--catalog", shell.path("c"), "-").exit()).isZero();
    try (Store store = Store.open(home.resolve("c"))) {
      assertThat(store.table("imports").keys("")).hasSize(1);
    }
  }
}
