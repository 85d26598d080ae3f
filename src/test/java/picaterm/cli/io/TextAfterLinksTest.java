package picaterm.cli.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.cli.Shell;

/** The samples are made up. */
class TextAfterLinksTest {
  @TempDir Path home;

  @BeforeEach
  void loadAPersonWhoseNameHasChanged() {
    load("002@ $0Tp1\n003@ $09900000102\n028A $dIda$aDrossel\n");
    load("002@ $0Tp1\n003@ $09900000102\n028A $dIda$aAmsel\n");
  }

  @Test
  void textThatIsNotTheTargetsNameIsQuotedWithItsLine() {
    assertThat(load(book("!9900000102!Amsel, Ida und Otto Fink") + book("!9900000102!Fink, Otto")))
        .contains("line 2", "“und Otto Fink” after the link is not shown", "“Amsel, Ida [Tp1]”")
        .contains("line 6", "“Fink, Otto” after the link", "2 new");
  }

  @Test
  void presentAndFormerNamesAndUnknownTargetsPass() {
    assertThat(
            load(
                book("!9900000102!Amsel, Ida [Tp1]$4aut")
                    + book("!9900000102!Drossel, Ida")
                    + book("!9900000102!")
                    + book("!9900000110!Fink, Otto")))
        .contains("4 new")
        .doesNotContain("Warning");
  }

  @Test
  void aLineIsToldOnceAndManyAreCounted() {
    assertThat(load(book("!9900000102!, Herausgeber")).lines())
        .filteredOn(line -> line.contains("Herausgeber"))
        .hasSize(1);
    String many = load(book("!9900000102!Fink, Otto").repeat(8));
    assertThat(many.lines()).filteredOn(line -> line.contains("Fink, Otto")).hasSize(5);
    assertThat(many).contains("does not fit the linked record: 3");
  }

  private static String book(String author) {
    return "0500 Aa\n3000 " + author + "\n4000 Moose\n\n";
  }

  private String load(String text) {
    Shell shell = new Shell(home);
    return shell.pipe(text, "import", "-", "--lang", "en", "--catalog", shell.path("books")).err();
  }
}
