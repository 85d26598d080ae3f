package picaterm.cli.subcommand;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.cli.Shell;
import picaterm.cli.Shell.Result;

/** A made-up list as archives keep them: names and dates, but no titles and no record types. */
class LetterListTest {
  private static final String LIST =
      """
      Signatur;Absender;Empfänger;Datum
      NL 1-A.0001;Amsel, Ida;Fink, Otto;3.5.1935
      NL 1-A.0002;;"Fink, Otto; Zeisig, Rosa";o. D.
      """;

  @TempDir Path home;

  @Test
  void rowsWithAnAddresseeAreLettersAndAreCalledAfterTheirNames() {
    Result loaded = load(LIST);
    assertThat(loaded.exit()).as(loaded.err()).isZero();
    assertThat(loaded.err()).contains("2 new", "given 0500 Daxe", "\"Brief von … an …\": 2");
    assertThat(exported())
        .contains(
            "4000 Brief von Amsel, Ida an Fink, Otto\n",
            "4000 Brief an Fink, Otto und Zeisig, Rosa\n");
    assertThat(load(LIST).err()).contains("0 new", "2 unchanged");
  }

  @Test
  void onlyALetterThatHasNamesAndNoTitleGetsOne() {
    Result loaded =
        load(
            """
            Satzart;Titel;Absender;Datum
            Daxe;Gruß aus Prag;Amsel, Ida;1935
            Daxe;;;1936
            Haxe;;Amsel, Ida;1937
            """);
    assertThat(loaded.err()).contains("1 new", "row 3: 4000", "row 4: 4000");
    assertThat(exported()).contains("4000 Gruß aus Prag").doesNotContain("Brief von");
  }

  private Result load(String list) {
    return new Shell(home).pipe(list, "import", "--lang", "en", "--catalog", catalog(), "-");
  }

  private String exported() {
    return new Shell(home).pipe("", "export", "--to", "pica3", "--catalog", catalog()).out();
  }

  private String catalog() {
    return home.resolve("catalog").toString();
  }
}
