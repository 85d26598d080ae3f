package picaterm.tui.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import picaterm.exchange.Sample;
import picaterm.settings.SiteFiles;
import picaterm.tui.AtScreen;
import picaterm.tui.ScreenSettings;

class ListColumnsTest extends AtScreen {
  private static final String LETTERS = "f tit ansichtskarte oder tit zusage";
  private static final String PERSONS = "f idn 900000090 oder idn 9900000102";

  @BeforeEach
  void loadSample() {
    desk.load(Sample.records());
    desk.load(
        """
        002@ $0Tp1
        003@ $0900000090
        028A $dAnna Elisabeth$aDrossel-Hülshagen
        060R $a1797$b1848$4datl
        """);
  }

  @Test
  void personsHaveTheirFullNamesAndDates() {
    assertThat(seat.command(PERSONS).body())
        .contains("Drossel-Hülshagen, Anna Elisabeth (1797-1848)")
        .doesNotContain("Titel");
  }

  @Test
  void lettersHaveWriterAddresseeAndDateAndInAWideWindowTheirTitles() {
    assertThat(seat.command(LETTERS).body())
        .containsPattern("Von +An +Datum")
        .containsPattern("Amsel, Ida +Amsel, Ruth +24.06.1941");
    assertThat(seat.resize(140, 24).body()).contains("Ansichtskarte an Ruth", "EB 2026/17-B");
  }

  @Test
  void theTreeTellsLettersApart() {
    assertThat(seat.command("f tit ansichtskarte; baum").body())
        .containsPattern("I. Amsel an O. Fink +17.04.1933 EB 2026/17-B")
        .containsPattern("O. Fink an I. Amsel +02.05.1933");
  }

  @Test
  void scriptsGetTheSameCellsForEveryKindOfRecord() {
    assertThat(desk.type(LETTERS)).contains("|Amsel, Ida|Ansichtskarte an Ruth Amsel|1941\n");
    assertThat(desk.type(PERSONS)).contains("|Tp1|Drossel-Hülshagen, Anna Elisabeth||1797-1848\n");
    assertThat(desk.type("f tit ansichtskarte; baum")).contains("  Brief an Otto Fink|EB 2026/");
  }

  @Test
  void aSitesOwnTableServesEveryListForWhichItGivesNoOther() throws IOException {
    Files.createDirectories(folder.resolve("screens"));
    Files.writeString(
        folder.resolve("screens/lists.layout"),
        "[titles]\ntitle = 1* Sachtitel\n[titles.authorities]\nheading = 1* Ansetzung\n");
    restart(
        new ScreenSettings(new SiteFiles(List.of(folder)), "winibw", "classic", Optional.empty()));
    assertThat(seat.command(LETTERS).body()).startsWith("Sachtitel").contains("Ansichtskarte");
    assertThat(seat.command(PERSONS).body()).startsWith("Ansetzung");
  }
}
