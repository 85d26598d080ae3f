package picaterm.workstation.command.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.exchange.Sample;
import picaterm.settings.SiteFiles;
import picaterm.text.Language;
import picaterm.tui.Seat;
import picaterm.workstation.Desk;
import picaterm.workstation.Workplace;
import picaterm.workstation.Workstation;

class PrintCommandTest {
  private static final String NACHLASS = "f idn 990000034X";

  @TempDir Path folder;
  private Path downloads;
  private Desk desk;
  private Seat seat;

  @BeforeEach
  void sitDown() throws IOException {
    downloads = Files.createDirectory(folder.resolve("downloads"));
    desk = new Desk(folder.resolve("katalog"));
    desk.load(Sample.records());
    Workplace workplace =
        new Workplace(new SiteFiles(List.of(folder)), Optional.of(downloads), List.of());
    seat = new Seat(new Workstation(desk.catalog(), Desk.IDA, Language.GERMAN, workplace));
  }

  @AfterEach
  void leave() {
    seat.close();
    desk.close();
  }

  @Test
  void aRangeOfTheListIsPrintedInItsOrder() throws IOException {
    assertThat(seat.command("f tit koffer").command("p 1-2").screen())
        .contains("2 Datensätze zum Drucken im Browser:");
    String page = page();
    assertThat(texts(page, "number")).containsExactly("1", "2");
    assertThat(page).contains("size: A4", "01.03.2026", "Koffer");
  }

  @Test
  void anyRecordOfANachlassPrintsAllOfItAsAnExportDoes() throws IOException {
    seat.command("f idn 9900000374; dru findbuch");
    String page = page();
    assertThat(page)
        .containsSubsequence(
            "<h1 class=\"title\">Nachlass Ida Amsel",
            "Inhalt",
            "Korrespondenz",
            "<main>",
            "<h3 class=\"title\">Manuskripte",
            "<h4 class=\"title\">Romane und Erzählungen",
            "Der geliehene Koffer : erste Fassung",
            "An:</span> Fink, Otto",
            "Ostermontag 1933 (17.04.1933)",
            "Nur mit Erlaubnis der Familie",
            "Namenregister",
            "Amsel, Ida (");
    Pattern.compile("href=\"#(\\w+)\"")
        .matcher(page)
        .results()
        .forEach(link -> assertThat(page).containsOnlyOnce("id=\"" + link.group(1) + "\""));
    seat.command(NACHLASS + "; dow html");
    assertThat(page()).isEqualTo(page);
  }

  @Test
  void chosenItemsStandUnderTheirNachlass() throws IOException {
    seat.command("f tit ansichtskarte; dow html");
    assertThat(texts(page(), "title"))
        .containsSubsequence("Nachlass Ida Amsel", "Ansichtskarte an Ruth Amsel")
        .doesNotContain("Manuskripte");
  }

  @Test
  void textStaysTextAndInternalNotesStayOut() throws IOException {
    desk.load(
        """
        002@ $0Haxe
        003@ $0900000015
        011@ $a1935
        021A $aמכתב אל אחותי$d<script>alert(1)</script> \u202E\u001B
        028A $a<img src="x">
        047A $aGEHEIM
        101@ $a1
        209A/01 $a</style><b>&1$x00
        237A/01 $aGEHEIM
        """);
    for (String kind : List.of("liste", "karten", "etiketten", "findbuch")) {
      seat.command("f idn 900000015; dru " + kind);
      String page = page();
      assertThat(page)
          .contains("&lt;/style&gt;")
          .doesNotContain("<script", "<img", "<b>", "GEHEIM", "\u202E", "\u001B", "url(", "http:");
      if (!kind.equals("etiketten")) {
        assertThat(page).contains("<bdi>מכתב אל אחותי : &lt;script&gt;", "</bdi>");
      }
    }
  }

  @Test
  void aLongDescriptionGoesOnToFurtherCardsAndLosesNothing() throws IOException {
    desk.load("002@ $0Aa\n003@ $0900000015\n021A $a" + "Moos ".repeat(300) + "Ende");
    assertThat(seat.command("f idn 900000015; dru karten").screen()).contains("1 Datensatz zum");
    String page = page();
    assertThat(texts(page, "idn")).containsExactly("900000015 · 1/2", "900000015 · 2/2");
    assertThat(String.join("", texts(page, "text"))).isEqualTo("Moos ".repeat(300) + "Ende");
  }

  @Test
  void labelsBeginWhereTheSitesUsedSheetGoesOn() throws IOException {
    sheet("columns = 2\nrows = 2\nlabel-width = 70,5\ncolumn-gap = 2\n");
    assertThat(seat.command(NACHLASS + "; baum").command("dru 1-2 etiketten ab 4").screen())
        .contains("2 Etiketten zum Drucken");
    assertThat(page())
        .containsSubsequence(
            "class=\"sheet\"",
            "left:80.50mm;top:46.90mm",
            "EB 2026/17<",
            "class=\"sheet\"",
            "left:8.00mm;top:21.50mm",
            "EB 2026/17-A<");
  }

  @Test
  void aRecordWithoutShelfmarkIsNamed() {
    assertThat(seat.command("f idn 9900000102 oder idn 990000034X; dru etiketten").screen())
        .contains("bekommt kein Etikett: 9900000102", "1 Etikett zum Drucken");
  }

  @Test
  void aMistakeIsExplainedAndLeavesNoFile() throws IOException {
    assertThat(seat.command("f idn 9900000102; dru etiketten").screen())
        .contains("Keine Etiketten");
    assertThat(seat.command(NACHLASS + "; dru etiketten ab 41").screen())
        .contains("die Plätze 1 bis 40");
    assertThat(seat.command("dru plakat").screen()).contains("plakat", "dru [sN]");
    sheet("rows = 12");
    assertThat(message("dru etiketten")).contains("sheet-heightmüsste327sein");
    sheet("\nlabel-width = 5 cm");
    assertThat(message("dru etiketten")).contains("labels.sheet", "Zeile2", "„5cm“");
    assertThat(downloads).isEmptyDirectory();
  }

  /** Without blanks, since a message with a path wraps anywhere. */
  private String message(String command) {
    return seat.command(command).screen().replaceAll("\\s", "");
  }

  private void sheet(String text) throws IOException {
    Files.createDirectories(folder.resolve("screens"));
    Files.writeString(folder.resolve("screens/labels.sheet"), text);
  }

  /** Takes the one file out of the download folder. */
  private String page() throws IOException {
    try (Stream<Path> files = Files.list(downloads)) {
      List<Path> all = files.toList();
      assertThat(all).as(seat.screen()).hasSize(1);
      String page = Files.readString(all.get(0));
      Files.delete(all.get(0));
      return page;
    }
  }

  private static List<String> texts(String page, String cssClass) {
    return Pattern.compile("class=\"" + cssClass + "\">([^<]*)")
        .matcher(page)
        .results()
        .map(match -> match.group(1))
        .toList();
  }
}
