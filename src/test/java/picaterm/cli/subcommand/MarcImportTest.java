package picaterm.cli.subcommand;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.exchange.marc.MarcSamples.holdings;
import static picaterm.exchange.marc.MarcSamples.iso;
import static picaterm.exchange.marc.MarcSamples.title;
import static picaterm.exchange.marc.MarcSamples.xml;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.cli.Shell;
import picaterm.cli.Shell.Result;
import picaterm.record.Corpus;

/** All records are made up, except the name and GND number of Ada Lovelace. */
class MarcImportTest {
  private static final String MOOS = "100000010";
  private static final String FARN = "100000029";
  private static final String ADA =
      "002@ $0Tp1\n003@ $0119232022\n007K $agnd$0119232022\n028A $dAda King$cof$aLovelace\n";

  @TempDir Path home;
  private Shell shell;
  private int files;

  @BeforeEach
  void open() {
    shell = new Shell(home);
  }

  @Test
  void holdingsFindTheirTitleWhereverItStandsAndAreNeverDoubled() throws IOException {
    String first =
        file(holdings("11", MOOS, "A 1"), holdings("12", FARN, "A 2"), title(MOOS, "Moos"));
    String second = file(title(FARN, "Farn"), holdings("13", MOOS, "A 3"));
    assertThat(call("import", "--dry-run", first, second).err())
        .contains("2 new", "holdings records: 3 new");
    assertThat(call("import", first, second).exit()).isZero();
    String stored = stored();
    assertThat(stored).containsSubsequence("Moos", "209A/01 $aA 1", "209A/02 $aA 3", "Farn", "A 2");
    assertThat(call("import", first, second).err())
        .contains("0 new, 0 replaced, 2 unchanged", "0 new, 0 replaced, 3 unchanged");
    assertThat(stored()).isEqualTo(stored);

    call("import", file(title(MOOS, "Moosbuch"), holdings("11", MOOS, "B 1")));
    assertThat(stored())
        .containsSubsequence("Moosbuch", "209A/01 $aB 1", "A 3")
        .doesNotContain("A 1");
    call("import", "--undo");
    assertThat(stored()).isEqualTo(stored);
  }

  @Test
  void holdingsWithoutATitleAndBrokenRecordsGoToTheRejects() throws IOException {
    String broken = title(FARN, "Farn & Moos");
    String orphan = holdings("12", FARN, "A 2");
    Result result =
        call("import", "--rejects", shell.path("r"), file(orphan, broken, title(MOOS, "Moos")));
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err())
        .contains("record 1: these holdings belong to the title " + FARN, "2 refused");
    String rejects = Files.readString(home.resolve("r"));
    assertThat(rejects).contains(broken, orphan).endsWith("</collection>\n");
    assertThat(call("import", file(rejects.replace("&", "und"))).exit()).isZero();
    assertThat(stored()).containsSubsequence("Farn und Moos", "A 2");
  }

  @Test
  void holdingsWithout004BelongToTheTitleBeforeThemUnlessThatIsBroken() throws IOException {
    String marc =
        file(
            title(MOOS, "Moos"),
            xml('y', "001 11", "003 DE-101", "852   $hA 1"),
            title(FARN, "Farn & Moos"),
            xml('y', "001 12", "003 DE-101", "852   $hA 2"));
    assertThat(call("import", marc).err()).contains("record 4: these holdings name no title");
    assertThat(stored()).contains("A 1").doesNotContain("A 2");
  }

  @Test
  void aRefusedIso2709RecordKeepsItsBytes() throws IOException {
    byte[] bytes = iso("nam  ", "001 1", "245 10$aMühle").getBytes(StandardCharsets.ISO_8859_1);
    call(
        "convert",
        "--to",
        "plain",
        "--rejects",
        shell.path("r"),
        Files.write(home.resolve("f"), bytes).toString());
    assertThat(home.resolve("r")).hasBinaryContent(bytes);
  }

  @Test
  void convertJoinsTheHoldingsThatFollowTheirTitle() throws IOException {
    String marc =
        file(
            title(MOOS, "Moos"),
            holdings("11", MOOS, "A 1"),
            holdings("13", MOOS, "A 3"),
            holdings("12", FARN, "A 2"));
    Result result = call("convert", "--to", "plain", marc);
    assertThat(result.out().split("\n\n", -1)).hasSize(2);
    assertThat(result.out())
        .containsSubsequence("Moos", "209A/01 $aA 1", "209A/02 $aA 3", "\n\n", "A 2");
    assertThat(result.err()).contains("A holdings record does not follow its title");
  }

  @Test
  void whatWasNotCarriedIsSaidOnceForTheRun() throws IOException {
    String marc = file(xml('a', "001 1", "245 10$aMoos", "999   $ax"));
    assertThat(call("convert", "--to", "plain", marc, marc).err())
        .containsOnlyOnce("not carried over")
        .contains("999: 2");
  }

  @Test
  void marcReplacesPicaOnlyWhenAsked() throws IOException {
    call(
        "import",
        file(
            "002@ $0Aa\n003@ $0"
                + MOOS
                + "\n021A $aMoos\n101@ $a1\n203@/01 $011\n209A/01 $aP 1$x00\n"));
    String marc =
        file(title(MOOS, "Moosbuch"), holdings("11", MOOS, "A 1"), holdings("12", MOOS, "A 2"));
    assertThat(call("import", marc).err()).contains("1 record skipped", "1 copy skipped", "1 new");
    assertThat(stored()).contains("P 1", "A 2").doesNotContain("Moosbuch");
    call("import", "--replace", marc);
    assertThat(stored()).contains("Moosbuch", "A 1", "A 2").doesNotContain("P 1");
    call("import", "--undo");
    assertThat(call("import", marc).err()).contains("1 record skipped", "1 copy skipped");
  }

  @Test
  void marcLeavesWhatWasEditedOrDeletedHere() throws IOException {
    call("import", file(title(MOOS, "Moos"), title(FARN, "Farn")));
    run(
        "f idn "
            + MOOS
            + "\nk\n0500 Aa\n1100 2001\n4000 Moos und Stein\n.\nf idn "
            + FARN
            + "\nloe\nj\n");
    assertThat(call("import", file(title(MOOS, "Moosbuch"), title(FARN, "Farn"))).err())
        .contains("2 records skipped");
    assertThat(stored()).contains("Moos und Stein").doesNotContain("Farn");
  }

  @Test
  void aForeignRecordGetsOurNumberAndIsKnownAgainWhenChanged() throws IOException {
    call("import", file(title(MOOS, "Moos")));
    for (String word : new String[] {"Farn", "Farnbuch"}) {
      call(
          "import",
          file(
              xml('y', "001 7", "003 XX-1", "004 " + MOOS, "852   $h" + word + " 1"),
              xml('a', "001 " + MOOS, "003 XX-1", "245 10$a" + word)));
    }
    assertThat(stored())
        .containsSubsequence("$aMoos\n", "003@ $09", "(XX-1)" + MOOS, "$aFarnbuch\n", "Farnbuch 1")
        .containsOnlyOnce("209A")
        .doesNotContain("$aFarn\n");
  }

  @Test
  void equalNumbersOfUnnamedSystemsAreKeptApart() throws IOException {
    call("import", file(xml('a', "001 1", "008 990101s1999", "245 10$aMoos")));
    call("import", file(xml('a', "001 1", "008 050607s2005", "245 10$aFarn")));
    assertThat(stored()).contains("Moos", "Farn");
  }

  @Test
  void aForeignNameIsLinkedByItsGndNumberAlone() throws IOException {
    String linked = "100 1 $0(XX-1)55$0(DE-588)119232022$aLovelace, Ada$4aut";
    String marc =
        file(
            xml(
                'a',
                "001 1",
                "003 XX-1",
                linked,
                "245 10$aNotes",
                "700 1 $0(XX-1)119232022$aAmsel, Ida"));
    call("import", marc);
    assertThat(stored()).contains("$6119232022").doesNotContain("$9");
    call("import", file(ADA), marc);
    assertThat(stored())
        .containsOnlyOnce("$9119232022")
        .containsPattern("028A \\$9119232022.*Ada King.*\\$4aut")
        .contains("Amsel");
  }

  @Test
  void ourOwnMarcIsKnownUnderOurIsil() throws IOException {
    call("import", file("002@ $0Aa\n021A $aMoos\n"));
    String stored = stored();
    String marc = call("export", "--to", "marcxml", "--isil", "XX-1").out();
    assertThat(marc).contains("tag=\"003\">XX-1<");
    assertThat(call("import", "--isil", "XX-1", file(marc)).err()).contains("0 new, 0 replaced");
    assertThat(stored()).isEqualTo(stored);
    assertThat(call("import", "--isil", "XX-2", "--dry-run", file(marc)).err()).contains("1 new");
  }

  @Test
  void theIsilIsASettingAndIsChecked() throws IOException {
    call("import", file("002@ $0Aa\n021A $aMoos\n"));
    shell.file(".config/picaterm/settings", "isil = XX-1\ninstitution = Archiv Amsel\n");
    assertThat(run("f tit moos\ns m\n").out()).contains("003 XX-1");
    run("f tit moos\ndow marcxml\n");
    try (Stream<Path> written = Files.list(home.resolve(".local/share/picaterm/downloads"))) {
      assertThat(written.findFirst().orElseThrow()).content().contains("tag=\"003\">XX-1<");
    }
    Result wrong = call("export", "--to", "marcxml", "--isil", "DE 1");
    assertThat(wrong.exit()).isEqualTo(2);
    assertThat(wrong.err()).contains("an ISIL, such as DE-1a");
  }

  @Test
  void otherLibrariesHoldingsStayTheirsAndAreNeverDoubled() throws IOException {
    String marc =
        file(
            title(MOOS, "Moos"),
            owned("11", "XX-2"),
            owned("12", "XX-1A"),
            owned("13", "XX-2"),
            owned("14", "Lesesaal"));
    assertThat(call("import", "--isil", "XX-1a", marc).err())
        .contains("another library are read-only: XX-2")
        .doesNotContain("your own");
    String stored = stored();
    assertThat(stored)
        .containsSubsequence("101@ $aXX-2", "$aA 11", "$aA 13", "101@ $a1\n", "$aA 12", "$aA 14");
    assertThat(call("import", "--isil", "XX-1a", marc).err()).contains("4 unchanged");
    assertThat(call("import", marc).err()).doesNotContain("your own");
    assertThat(stored()).isEqualTo(stored);
  }

  @Test
  void withoutAnIsilTheRunSaysWhoseHoldingsItHasTaken() throws IOException {
    String marc = file(title(MOOS, "Moos"), owned("11", "XX-2"), owned("12", "XX-1"));
    String remark = "2 libraries count as your own copies: XX-1, XX-2.";
    assertThat(call("import", "--dry-run", marc).err()).containsOnlyOnce(remark);
    assertThat(call("import", marc).err()).containsOnlyOnce(remark);
    assertThat(stored()).containsOnlyOnce("101@").contains("101@ $a1\n");
  }

  @Test
  void theCataloguesOwnExportChangesNoRecordThatCameAsMarc() throws IOException {
    call("import", Corpus.file("marc/oai-zdb-marc.xml").toString());
    String stored = stored();
    String marc = call("export", "--to", "marcxml", "--isil", "XX-1").out();
    assertThat(call("import", "--isil", "XX-1", file(marc)).err())
        .contains("0 new, 0 replaced, 50 unchanged");
    assertThat(stored()).isEqualTo(stored);
  }

  @Test
  void anExportThatWasCorrectedElsewhereReplacesARecordThatCameAsMarc() throws IOException {
    call("import", file(title(MOOS, "Moos")));
    String marc = call("export", "--to", "marcxml").out();
    assertThat(call("import", file(marc.replace("Moos", "Farn"))).err()).contains("1 replaced");
    assertThat(stored()).contains("$aFarn");
  }

  @Test
  void aNumberOfOursNeverGoesOutAsTheNationalLibrarys() throws IOException {
    String record = "002@ $0Aa\n007G $aDNB$0%s\n021A $aMoos\n\n";
    call("import", file(record.formatted("908620001X"), record.formatted(MOOS)));
    assertThat(call("export", "--to", "marcxml").out())
        .containsOnlyOnce("(DE-599)")
        .contains("(DE-599)DNB" + MOOS);
  }

  private static String owned(String epn, String owner) {
    return xml(
        'y',
        "001 " + epn,
        "003 DE-101",
        "004 " + MOOS,
        "852   $a" + owner,
        "852  1$cA " + epn + "$900");
  }

  private String file(String... records) throws IOException {
    return shell.file("file-" + ++files, String.join("", records));
  }

  private String stored() {
    return call("export", "--to", "plain").out();
  }

  private Result run(String script) {
    Result result = shell.pipe(script, "run", "--lang", "en", "--catalog", shell.path("c"));
    assertThat(result.exit()).as(result.err()).isZero();
    return result;
  }

  private Result call(String... arguments) {
    return shell.call(
        Stream.concat(Stream.of(arguments), Stream.of("--lang", "en", "--catalog", shell.path("c")))
            .toArray(String[]::new));
  }
}
