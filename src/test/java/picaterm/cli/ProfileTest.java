package picaterm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picaterm.cli.Shell.Result;
import picaterm.record.Corpus;

class ProfileTest {
  private static final String BOOK =
      """
      0500 Aau
      0701 vd18
      1100 2018
      1500 ger
      2051 10.1000/moos
      4000 Moose$dein Lehrbuch
      4030 Bonn$nFink
      4170 Schriften zur Botanik$l3
      4207 Über Laubmoose
      4243 Erscheint auch als$nOnline-Ausgabe$tMoose im Netz
      5090 WL 1000
      E001 z
      7100 $fLesesaal$aA 12$du
      """;

  @TempDir Path home;
  private Shell shell;

  @BeforeEach
  void start() {
    shell = new Shell(home);
  }

  @Test
  void aScanListsClassMarksWholeAndWithoutTheirCaptions() throws IOException {
    inCatalog("init", "--profile", "k10plus");
    inCatalog(
        "import",
        shell.file(
            "books.txt",
            """
            0500 Aau
            4000 Moose
            5090 WL 1000
            5090 !9900000110!QP 413: Wirtschaft / Personal
            5301 !9900000102!42.50$jBotanik: Allgemeines
            """));
    for (String key : List.of("rvk", "bkl", "ntn")) {
      String listed = shell.pipe("sc " + key + "\n", "run", "--catalog", shell.path("books")).out();
      assertThat(
              listed
                  .lines()
                  .filter(line -> line.contains("\t"))
                  .map(line -> line.split("\t", -1)[3]))
          .containsExactlyElementsOf(
              switch (key) {
                case "rvk" -> List.of("qp 413", "wl 1000");
                case "bkl" -> List.of("42.50");
                default -> List.of("42.50", "qp 413", "wl 1000");
              });
    }
    assertThat(found("rvk qp und rvk qp 4? und ntn qp 413")).contains("Moose");
    assertThat(found("rvk wl 413 oder rvk personal oder bkl allgemeines")).doesNotContain("Moose");
  }

  @Test
  void theDnbsPunctuationGetsAWarningThatNamesTheSubfield() {
    inCatalog("init", "--profile", "k10plus");
    String typed = "e\n0500 Aau\n1100 1950\n4000 %s\n4030 %s\n.\n";
    String[] run = {"run", "--lang", "en", "--catalog", shell.path("books")};
    assertThat(shell.pipe(typed.formatted("Moose : ein Lehrbuch", "Bonn : Fink"), run).err())
        .contains("follows $d", "follows $n");
    assertThat(shell.pipe(typed.formatted("Farne / Ida Amsel", "Bonn"), run).err())
        .contains("follows $h");
    assertThat(shell.pipe(typed.formatted("Tange$dBau : Leben$hA / B", "Bonn$nFink"), run).err())
        .doesNotContain("follows");
  }

  @Test
  void aCatalogueRemembersItsProfileAndIsSearchedByItsKeys() throws IOException {
    assertThat(inCatalog("init", "--profile", "k10plus").exit()).isZero();
    assertThat(inCatalog("import", shell.file("book.txt", BOOK)).exit()).isZero();
    for (String query :
        List.of("ser botanik", "ihz laubmoose", "vlo bonn", "rvk wl 1000", "sig a 12", "spr ger")) {
      assertThat(shell.pipe("f " + query + "\n", "run", "--catalog", shell.path("books")).out())
          .as(query)
          .contains("4030 Bonn$nFink", "E001 z");
    }
    assertThat(inCatalog("repair").exit()).isZero();
    assertThat(inCatalog("export", "--to", "pica3").out()).contains(BOOK.split("\n"));
  }

  @Test
  void eachClassificationHasItsOwnKeyAndNtnSearchesThemAll() throws IOException {
    inCatalog("init", "--profile", "k10plus");
    inCatalog(
        "import",
        shell.file(
            "books.txt",
            """
            0500 Aau
            4000 Moose
            5090 WL 1000

            0500 Aau
            4000 Farne
            5301 !9900000102!42.50$jBotanik

            0500 Aau
            4000 Tange
            5020 WL 1000
            5020 42.50
            """));
    assertThat(found("rvk wl 1000")).contains("Moose").doesNotContain("Farne", "Tange");
    assertThat(found("bkl 42.50")).contains("Farne").doesNotContain("Moose", "Tange");
    assertThat(found("rvk 42.50 oder bkl wl?")).doesNotContain("Moose", "Farne", "Tange");
    assertThat(found("ntn wl 1000 oder ntn 42.50")).contains("Moose", "Farne", "Tange");
  }

  private String found(String query) {
    return inCatalog("export", "--to", "pica3", "--query", query).out();
  }

  @Test
  void aContradictingOptionIsRefusedButASettingYields() throws IOException {
    inCatalog("init");
    Result refused = inCatalog("check", "--profile", "k10plus", "--lang", "en");
    assertThat(refused.exit()).isNotZero();
    assertThat(refused.err()).contains("has the profile dnb, not k10plus");
    configure("settings", "profile = k10plus\n");
    assertThat(inCatalog("import", shell.file("dnb.txt", "0500 Aa\n4000 Moose : Roman\n")).exit())
        .isZero();
    assertThat(inCatalog("export", "--to", "plain").out()).contains("021A $aMoose$dRoman");
  }

  @Test
  void validateUsesTheRulesOfTheProfile() throws IOException {
    assertThat(shell.pipe(BOOK, "validate", "--profile", "k10plus").out()).isEmpty();
    String slips =
        BOOK.replace("1500 ger", "1500 deu")
            .replace("$fLesesaal$aA 12", "A-12$aB")
            .replace("4000 ", "4002 ");
    assertThat(shell.pipe(slips, "validate", "--profile", "k10plus").out())
        .contains("deu", "A-12", "4000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          4030 Bonn$nFink => 4030 Bonn ; Köln$nFink => a further place follows $p
          Botanik$l3 => Botanik ; 3 => the numbering follows $l
          1500 ger => 3010 Zeisig, Konrad /von => a prefix follows $c
          1500 ger => 3010 Ida@Amsel => expected: surname, forename
          1500 ger => 3010 Amsel,Ida => $a[Amsel,Ida]
          1500 ger => 5550 |s|Moose => stored as text
          1500 ger => 1700 DE => 1700
          1500 ger => 4201 a${U+0000}b => U+0000
          0500 Aau => 0500 Xyz => record type is not known
          $fLesesaal$aA 12$du => 1234$du => a shelfmark needs $a
          $fLesesaal$aA 12$du => Lesesaal$aA 12 => $b[Lesesaal] $a[A 12]
          E001 z => E001 => selection key
          """)
  void aHabitOfAnotherNetworkIsNamed(String right, String slip, String message) {
    String[] validate = {"validate", "--profile", "k10plus", "--lang", "en"};
    assertThat(shell.pipe(BOOK.replace(right, slip), validate).out().lines())
        .singleElement()
        .asString()
        .contains(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "k10plus-titles-500.dat",
        "k10plus-winibw-download.txt",
        "gbv-one-record-many-copies.plain"
      })
  void realRecordsHaveNoLikelySlip(String name) {
    String file = Corpus.file("other-networks/" + name).toString();
    Result checked = shell.call("validate", "--profile", "k10plus", "--lang", "en", file);
    assertThat(checked.err()).contains("checked");
    assertThat(checked.out()).doesNotContain("$a[", "$b[", "$p[", "$0[", "1700");
  }

  @ParameterizedTest
  @CsvSource({
    "3010 !9900000110!, is a title",
    "5550 !9900000110!, is a title",
    "4180 #3#!9900000102!$l3, expected: a title",
    "4241 Enthalten in!9900000102!, expected: a title",
    "5550 !9900000129!, is of type Tk",
    "5301 !9900000102!, expected: Tk",
    "5550 !9900000102!, OK",
    "4241 Enthalten in!9900000110!, OK",
    "5302 !9900000129!, OK"
  })
  void theFieldThatBroughtATargetTellsWhereItMayBeLinked(String line, String answer)
      throws IOException {
    inCatalog("init", "--profile", "k10plus");
    inCatalog(
        "import",
        shell.file(
            "book.txt",
            """
            0500 Aau
            3000 !9900000102!Amsel, Ida
            4000 Moose
            4243 Erscheint auch als!9900000110!Moose im Netz / Amsel, Ida
            5301 !9900000129!42.50$jBotanik
            """));
    String typed = "e\n0500 Aau\n4000 Farne\n" + line + "\n.\n";
    Result saved = shell.pipe(typed, "run", "--lang", "en", "--catalog", shell.path("books"));
    assertThat(saved.out() + saved.err()).contains(answer);
    assertThat(saved.exit()).isEqualTo(answer.equals("OK") ? 0 : 1);
  }

  @Test
  void theTextOfARelatedTitleReachesMarc() {
    String book = BOOK.replace("E001", "4241 Sonderdruck aus$aMoosblatt$g2. Aufl.$pS. 3\nE001");
    assertThat(shell.pipe(book, "convert", "--profile", "k10plus", "--to", "marcxml").out())
        .contains("\"a\">Moosblatt<", "\"b\">2. Aufl.<", "\"g\">S. 3<");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "047X": {"pica3": "4060"} | /fields/047X: the entry displaces field 4060 (034D)
          "047A": {"pica3": "4799"} | displaces field 4700 (047A)
          "032@": {"required": false} | displaces field 4020 (032@)
          "047X": {"pica3": "4799", "requierd": true} | "requierd" is unknown
          "047X": {"pica3": "4799", "rules": [{"_indx": {}}]} | "_indx" is unknown
          "047X": {"pica3": "4799", "subfields": {"a": {"lable": ""}}} | subfields/a: "lable"
          "047X": {"pica3": 4799} | expected: a text in quotation marks
          "047X": {"pica3": "4060", "_without": "4060"} |
          "034D": {"pica3": "4060", "_like": "4060"} |
          """)
  void aSitesLikelyMistakeIsNamedOnce(String entry, String message) throws IOException {
    configure("profiles/k10plus/title.json", "{\"fields\": {" + entry + "}}");
    String told =
        shell.pipe(BOOK, "convert", "--profile", "k10plus", "--lang", "en", "--to", "plain").err();
    if (message == null) {
      assertThat(told).isEmpty();
    } else {
      assertThat(told.lines()).singleElement().asString().contains(message);
    }
  }

  @ParameterizedTest
  @CsvSource({"6000 ABC, 145Z $aABC", "8100 2020/1, 209C/01 $a2020/1$x00"})
  void textIsStoredInItsSubfieldByAPublishedDirectory(String line, String field) {
    String file = Corpus.file("../reference/k10plus-title-local-copy-avram.json").toString();
    String typed = "0500 Aau\nE001 z\n" + line + "\n";
    assertThat(shell.pipe(typed, "convert", "--directory", file, "--to", "plain").out().lines())
        .contains(field);
  }

  @Test
  void marcIsWrittenAndReadByTheProfile() {
    String marc = shell.pipe(BOOK, "convert", "--profile", "k10plus", "--to", "marcxml").out();
    assertThat(marc)
        .contains("tag=\"520\"", "tag=\"776\"", ">doi<", ">rvk<")
        .doesNotContain("tag=\"856\"");
    assertThat(shell.pipe(marc, "convert", "--profile", "k10plus", "--to", "pica3").out())
        .contains(
            "2051 10.1000/moos",
            "4030 Bonn$nFink",
            "4207 Über Laubmoose",
            "5090 WL 1000",
            "4243 Erscheint auch als$nOnline-Ausgabe$tMoose im Netz");
  }

  @ParameterizedTest
  @CsvSource({"dnb, Moose : Roman", "k10plus, Moose$dRoman"})
  void aSiteAddsAndOverridesFields(String profile, String title) throws IOException {
    configure(
        "profiles/" + profile + "/title.json",
        """
        {"fields": {
          "047X": {"pica3": "4799", "_index": {"sw": "a"}, "subfields": {"a": {"pica3": ""}}},
          "037A": {"pica3": "4201", "subfields": {"a": {}, "z": {"pica3": "_##_"}}},
          "047Y": {"pica3": "4798-4790"}}}
        """);
    String file =
        shell.file(
            "book.txt", "0500 Aau\n4000 " + title + "\n4201 Fleckig ## intern\n4799 Leinen\n");
    Result imported = inCatalog("import", "--profile", profile, file);
    assertThat(imported.exit()).isZero();
    assertThat(imported.err()).containsOnlyOnce("4798-4790");
    assertThat(inCatalog("export", "--to", "plain", "--query", "sw leinen und fus fleckig").out())
        .contains("021A $aMoose$dRoman", "037A $aFleckig$zintern", "047X $aLeinen");
  }

  @Test
  void aRealDownloadIsShownAgainAsItStands() throws IOException {
    Path file = Corpus.file("other-networks/k10plus-title-with-copy.pica3.txt");
    Result shown = shell.call("convert", "--profile", "k10plus", "--to", "pica3", file.toString());
    assertThat(shown.err()).isEmpty();
    assertThat(belowSetLine(shown.out())).isEqualTo(belowSetLine(Files.readString(file)));
  }

  @Test
  void realTitlesGoThroughPica3AndBackUnchanged() throws IOException {
    Path file = Corpus.file("other-networks/k10plus-titles-500.dat");
    String pica3 =
        shell.call("convert", "--profile", "k10plus", "--to", "pica3", file.toString()).out();
    Result back = shell.pipe(pica3, "convert", "--profile", "k10plus", "--to", "normalized");
    assertThat(back.err()).isEmpty();
    assertThat(back.out().lines())
        .containsExactlyElementsOf(Files.readString(file).lines().toList());
  }

  private static List<String> belowSetLine(String download) {
    return download.strip().lines().skip(1).toList();
  }

  private void configure(String name, String text) throws IOException {
    Path file = home.resolve(".config/picaterm").resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  private Result inCatalog(String... arguments) {
    List<String> all = new ArrayList<>(List.of(arguments));
    all.addAll(List.of("--catalog", shell.path("books")));
    return shell.call(all.toArray(String[]::new));
  }
}
