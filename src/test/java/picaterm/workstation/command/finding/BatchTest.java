package picaterm.workstation.command.finding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picaterm.settings.SiteFiles;
import picaterm.text.Language;
import picaterm.workstation.AtDesk;
import picaterm.workstation.Desk;
import picaterm.workstation.Workplace;
import picaterm.workstation.Workstation;

/** Lists of values as people save them. All records and numbers are made up. */
class BatchTest extends AtDesk {
  @TempDir Path folder;
  private Path downloads;
  private Workstation workstation;

  @BeforeEach
  void load() throws IOException {
    desk.load(
        """
        002@ $0Aa
        003@ $0009900012
        004A $00-00-000001-9
        021A $aMoose
        101@ $a1
        209A/01 $aBü 1,2$x00

        002@ $0Aa
        003@ $099000002X
        021A $aFarne
        101@ $a1
        209A/01 $a2019 A 12$x00

        002@ $0Aa
        003@ $0990000038
        021A $aFlechten
        101@ $a1
        209A/01 $aBü 1$x00
        """);
    downloads = Files.createDirectory(folder.resolve("downloads"));
    workstation =
        new Workstation(
            desk.catalog(),
            Desk.IDA,
            Language.GERMAN,
            new Workplace(SiteFiles.PACKED, Optional.of(downloads), List.of()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "009900012\n99000002X\n990000119",
        "\uFEFF009900012\r\n\r\n 99000002x\u00A0\r\n990000119\r\n",
        "009900012\r99000002X\r990000119\r",
        "009900012, 99000002X,\n990000119",
        "009900012 99000002X 990000119",
        "PPN\n9900012\n99000002X\n990000119",
        "sep=;\n=\"009900012\";\"=\"\"99000002X\"\"\";'990000119",
        "!009900012!\nIDN: 99000002X\n\"990000119",
        "Liste vom Mai\n\nNr;Reihe;IDN\n1;990000038;9900012,00\n2;;99000002X\n3;;990000119",
        "\"Moose, grün\",009900012\nFarne,99000002X\nPilze,990000119",
        "Titel;IDN\n\"Moose\nund \"\"Co\"\"\";009900012\nFarne\0;99000002X\0\n;990000119",
        "Titel\tNummer\nMoose\t009900012\nFarne\t99000002X\nPilze\t990000119",
        "003@ $0009900012\n\n003@ $099000002X\n\n003@ $0990000119\n",
      })
  void findsTwoIdnsAndNamesTheThird(String list) throws IOException {
    assertThat(batch("idn", list.getBytes(UTF_8)))
        .contains("S1: 2 Treffer", "Moose", "Farne", "1 von 3 Werten nicht gefunden: 990000119 (Z")
        .doesNotContain("Flechten");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
  void aShelfmarkKeepsItsCommaAndHasNoWildcards(String encoding) throws IOException {
    assertThat(batch("sig", "2019 A 12\r\nBü 1,2\r\nB*".getBytes(Charset.forName(encoding))))
        .contains("Moose", "Farne", "nicht gefunden: ", "B* (Zeile 3)")
        .doesNotContain("Flechten");
  }

  @Test
  void findsAnIsbnInItsOtherLengthAndSaysWhatASpreadsheetRounded() throws IOException {
    assertThat(batch("isb", "ISBN\n978-0-00-000001-9\n9,78316E+12".getBytes(UTF_8)))
        .contains("1 Treffer", "1 von 2 Werten nicht gefunden: 9,78316E+12 (Zeile 3)", "gerundet");
  }

  @ParameterizedTest
  @ValueSource(strings = {"d", "p", "csv", "xml"})
  void readsADownload(String format) {
    workstation.execute("f moose oder farne; dow " + format);
    String file = workstation.complete("stapel idn s1").get(0);
    assertThat(type("stapel idn " + file)).contains("S2: 2 Treffer").doesNotContain("Warnung");
  }

  @Test
  void readsNothingOutsideTheDownloadFolder() throws IOException {
    Path outside = Files.writeString(folder.resolve("privat.txt"), "Geheimnis");
    Files.createSymbolicLink(downloads.resolve("verweis"), outside);
    for (String name : List.of("../privat.txt", outside.toString(), "verweis", "../fehlt")) {
      assertThat(type("stapel idn " + name)).contains("außerhalb").doesNotContain("Geheimnis");
    }
  }

  @Test
  void namesEachMistake() throws IOException {
    assertThat(type("stapel liste.txt")).contains("Fehler", "ein Schlüssel und eine Datei");
    assertThat(type("stapel xy liste.txt")).contains("„xy“ ist kein Suchschlüssel");
    assertThat(type("stapel idn fehlt.txt")).contains("keine Datei „fehlt.txt“");
    assertThat(batch("idn", new byte[0])).contains("kein Wert für idn");
    assertThat(batch("idn", "PK\3\4\24\0\6\0xl/".getBytes(UTF_8))).contains("als CSV oder Text");
  }

  private String batch(String key, byte[] content) throws IOException {
    Files.write(downloads.resolve("meine Liste.txt"), content);
    return type("stapel " + key + " \"meine Liste.txt\"");
  }

  private String type(String command) {
    return Desk.text(workstation.execute(command));
  }
}
