package picaterm.cli.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picaterm.catalog.Catalog;
import picaterm.cli.Shell;
import picaterm.cli.Shell.Result;
import picaterm.directory.Directories;
import picaterm.directory.Directory;
import picaterm.record.Records;
import picaterm.settings.SiteFiles;
import picaterm.text.Language;
import picaterm.text.Progress;
import picaterm.workstation.Desk;
import picaterm.workstation.Workplace;
import picaterm.workstation.Workstation;
import picaterm.workstation.view.Editing;

class FormatOptionsTest {
  private Shell shell;

  @BeforeEach
  void makeAHome(@TempDir Path home) {
    shell = new Shell(home);
  }

  private List<String> rows(String records, String columns, String unit) {
    return shell
        .pipe(records, "convert", "--to", "csv", "--columns", columns, "--rows", unit)
        .out()
        .lines()
        .skip(1)
        .toList();
  }

  @Test
  void anAbsentValueKeepsItsCell() {
    assertThat(rows("003@ $0A\n", "003@$0,004A$0", "title")).containsExactly("A,");
  }

  @Test
  void columnsAreNumbersOrPathsAndOccurrenceZeroIsNone() {
    assertThat(
            rows(
                "002@ $0Aa\n021A $aMoos$dRoman\n041A/00 $aFarn\n041A/01 $aPilz\n",
                "4000,4000$d,041A$a,041A/*$a,002@$0/0",
                "title"))
        .containsExactly("Moos : Roman,Roman,Farn,Farn; Pilz,A");
  }

  @Test
  void aRowIsATitleOrACopy() {
    String record = "002@ $0Aa\n003@ $01\n101@ $a1\n209A/01 $aA 1$x00\n209A/02 $aA 2$x00\n";
    assertThat(rows(record, "0100,7100", "title")).containsExactly("1,A 1; A 2");
    assertThat(rows(record, "0100,7100", "copy")).containsExactly("1,A 1", "1,A 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", " =1"})
  void noCellRunsAsAFormula(String value) {
    assertThat(rows("021A $a" + value + "\n", "021A$a", "title"))
        .singleElement()
        .asString()
        .matches("\"?'.*")
        .contains(value);
  }

  @Test
  void anUnknownColumnIsAWrongCall() {
    Result result = shell.pipe("003@ $01\n", "convert", "--to", "csv", "--columns", "Titel");
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains("Titel");
  }

  @Test
  void theEncodingCanBeNamed() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    shell.call(
        "021A $aMühle\n".getBytes(Charset.forName("IBM850")),
        out,
        "convert",
        "--to",
        "plain",
        "--encoding",
        "cp850");
    assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo("021A $aMühle\n");
  }

  @Test
  void refusedRecordsGoToTheRejectsFileAsTheyWere() throws IOException {
    Result result =
        shell.pipe(
            "003@ $01\n\n003@ $02\n02!A $aMoos\n\n003@ $03\n",
            "convert",
            "--to",
            "plain",
            "--rejects",
            shell.path("bad"));
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.out()).isEqualTo("003@ $01\n\n003@ $03\n");
    assertThat(Files.readString(Path.of(shell.path("bad"))).strip())
        .isEqualTo("003@ $02\n02!A $aMoos");
  }

  @Test
  void aDryRunCountsAsTheImportDoesAndStoresNothing() throws IOException {
    String catalog = "--catalog=" + shell.path("c");
    String first = shell.file("first", "003@ $019\n021A $aMoos\n\n003@ $027\n021A $aFarn\n");
    String second =
        shell.file(
            "second",
            "003@ $019\n021A $aMoos\n\n003@ $027\n021A $aPilz\n\n003@ $035\n021A $aGras\n");
    assertThat(shell.call("import", catalog, "--dry-run", first).exit()).isZero();
    assertThat(Path.of(shell.path("c"))).doesNotExist();
    shell.call("import", catalog, first);
    String foretold = shell.call("import", catalog, "--dry-run", second).err();
    assertThat(shell.call("export", catalog, "--to", "plain").out())
        .contains("Farn")
        .doesNotContain("Pilz", "Gras");
    assertThat(foretold).contains("1 neu", "1 ersetzt", "1 unverändert");
    assertThat(shell.call("import", catalog, second).err())
        .contains("1 neu", "1 ersetzt", "1 unverändert");
  }

  @Test
  void anotherNetworksDirectoryGivesItsNumbersAndMarks() throws IOException {
    String avram =
        shell.file(
            "other.json",
            """
        {"fields": {
          "002@": {"tag": "002@", "pica3": "0500", "subfields": {"0": {"pica3": ""}}},
          "003O": {"tag": "003O", "pica3": "2097", "subfields": {"0": {"pica3": ""}, "a": {"pica3": "#...#"}}},
          "007G": {"tag": "007G", "pica3": "2240", "subfields": {"0": {"pica3": ""}, "i": {"pica3": ":_"}}},
          "028A": {"tag": "028A", "pica3": "3000", "subfields": {"a": {"pica3": ""}, "c": {"pica3": "$c"}, "d": {"pica3": ",_"}}}}}
        """);
    String plain = "002@ $0Aa\n003O $aXY$07\n007G $iXY$08\n028A $dOtto$cvon$aFink\n";
    String shown = shell.pipe(plain, "convert", "--to", "pica3", "--directory", avram).out();
    assertThat(shown).contains("2097 #XY#7\n2240 XY: 8\n3000 Fink, Otto$cvon\n");
    assertThat(shell.pipe(shown, "convert", "--to", "plain", "--directory", avram).out())
        .isEqualTo(plain);
  }

  @Test
  void aDownloadIsANewFileThatReadsBack() throws IOException {
    Result result =
        shell.pipe(
            "f per amsel\ndow s1 1-3 p\ndow s1 1-3 p\n", "run", "--downloads", shell.path("d"));
    assertThat(result.exit()).isZero();
    try (Stream<Path> files = Files.list(Path.of(shell.path("d")))) {
      assertThat(files.toList())
          .hasSize(2)
          .allSatisfy(
              file ->
                  assertThat(shell.call("convert", "--to", "normalized", file.toString()).out())
                      .hasLineCount(3));
    }
  }

  @Test
  void aFindingAidFollowsTheTreeAndNotTheOrderOfEntry() throws IOException {
    String catalog = "--catalog=" + shell.path("c");
    shell.call(
        "import",
        catalog,
        shell.file(
            "f",
            """
        002@ $0Daxe
        003@ $019
        021A $aBrief
        036F $927

        002@ $0Qd
        003@ $027
        021A $aNachlass
        """));
    assertThat(shell.call("export", catalog, "--to", "isbd").out())
        .containsSubsequence("Nachlass", "Brief");
    assertThat(shell.call("export", catalog, "--to", "isbd").out().strip())
        .doesNotStartWith("Brief");
  }

  @Test
  void aDirectoryWithoutCopyFieldsOffersANewCopyInPicaPlus() throws IOException {
    Path folder = shell.home().resolve("foreign");
    Directories foreign = Directories.withTitles(Directory.parse("{\"fields\": {}}"));
    Catalog.create(
        folder, List.of(Records.record("002@ $0Aa\n003@ $019")), Desk.IDA, Clock.systemUTC());
    try (Catalog catalog = Catalog.open(folder, foreign, Clock.systemUTC(), Progress.NONE)) {
      Workstation workstation =
          new Workstation(catalog, Desk.IDA, Language.GERMAN, Workplace.of(SiteFiles.PACKED));
      String mask =
          workstation.execute("f idn 19; e e2").outputs().stream()
              .filter(Editing.class::isInstance)
              .map(editing -> ((Editing) editing).text())
              .findFirst()
              .orElseThrow();
      assertThat(Desk.text(workstation.save(mask.replace("$a", "$aA 1"))))
          .startsWith("OK")
          .contains("209A/02 $aA 1$x00");
    }
  }
}
