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

/** All records are made up, except the name and GND number of Ada Lovelace. */
class MarcImportTest {
  private static final String MOOS = "100000010";
  private static final String FARN = "100000029";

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
  void equalNumbersOfUnnamedSystemsAreKeptApart() throws IOException {
    call("import", file(xml('a', "001 1", "008 990101s1999", "245 10$aMoos")));
    call("import", file(xml('a', "001 1", "008 050607s2005", "245 10$aFarn")));
    assertThat(stored()).contains("Moos", "Farn");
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
