package picaterm.cli.subcommand;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picaterm.cli.Shell;
import picaterm.cli.Shell.Result;
import picaterm.exchange.table.Workbooks;
import picaterm.record.Corpus;
import picaterm.text.Unicode;

/** The samples are made up, except the name and GND number of Ada Lovelace. */
class TableImportTest {
  private static final String PERSONS =
      """
      002@ $0Tp1
      003@ $0119232022
      007K $agnd$0119232022
      028A $dAda King$cof$aLovelace

      002@ $0Tp1
      003@ $09900000102
      028A $dIda$aAmsel

      002@ $0Tp1
      003@ $09900000110
      028A $dOtto$aFink

      002@ $0Tp1
      003@ $09900000129
      028A $dOtto$aFink$lMaler
      """;
  private static final String BOOK =
      """
      002@ $0Aa
      003@ $0041354672
      021A $aDie @Moose$dRoman
      028A $99900000102$BVerfasser$4aut
      033A $pPrag$nFinkenverlag
      037A $a=1+1; -2
      037A $a'=x_x0041_
      101@ $a1
      203@/01 $09800000151
      208@/01 $a04-03-26$bx
      209A/01 $aA 1$x00
      203@/02 $09800000232
      208@/02 $a04-03-26$bx
      209A/02 $aA 2$x00
      """;

  @TempDir Path home;

  @ParameterizedTest
  @CsvSource({
    "Summe;;, true",
    "GESAMT:;;312 Blatt, true",
    ";Zwischensumme;1.200, true",
    "Total: 2 Briefe;;, true",
    "Summe;Ida Amsel;3 Blatt, false",
    "Summe der Theologie;;3 Blatt, false"
  })
  void aRowOfTotalsGetsAWarning(String row, boolean warned) {
    Result result =
        pipe(
            "Titel;Verfasser;Umfang\nMoos;Otto Fink;2 Blatt\n" + row + "\n",
            "convert",
            "--to",
            "pica3");
    assertThat(result.out()).contains("4000 Moos");
    assertThat(result.err().lines().filter(line -> line.contains("row of totals")))
        .hasSize(warned ? 1 : 0)
        .allMatch(line -> line.contains("row 3"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1933.0", "1933,00", "1.933", "1,933", "1\u00A0933", "1.933E+03", "１９３３"})
  void aYearInANumberFormatIsThatYear(String year) {
    String table = "0500;4000;1100;1100$a;1110\nAa;Moos;Y;;\nAa;Farn;;Y;\nDaxe;Tang;;;Y\n";
    assertThat(pipe(table.replace("Y", year), "convert", "--to", "plain").out())
        .contains("011@ $a1933\n021A $aMoos", "011@ $a1933\n021A $aFarn", "$r1933\n");
  }

  @Test
  void aMapTakesTheWordsThatHeadersMayHave(@TempDir Path folder) throws IOException {
    Shell own = new Shell(folder);
    String list = own.file("list.csv", "was,lang,wo\nMoos,ger,Celle\n");
    Result result =
        own.call("convert", "--to", "pica3", "--map", "was=Titel,lang=sprache,wo=Ort", list);
    assertThat(result.out()).contains("4000 Moos", "1500 /1ger", "4030 Celle");
    assertThat(own.call("convert", "--to", "pica3", "--map", "was=Tittel", list).err())
        .contains("„Tittel“", "ist kein Feld");
  }

  @Test
  void aRowOfDashesIsNoRecord() {
    Result result = pipe("Titel;Jahr\n;-\nMoos;1933\n", "convert", "--to", "plain");
    assertThat(result.out().lines().filter(line -> line.startsWith("002@"))).hasSize(1);
    assertThat(result.err()).contains("row 2");
  }

  @Test
  void rowsWithoutATypeBelowANachlassAreItsItems() {
    pipe(
        "Satzart;Signatur;Titel\nQdxe;NL 5;Nachlass\n;NL 5-A.1;Moos\nAa;;Farn\n;;Tang\n",
        "import",
        "-");
    assertThat(run("f tit moos")).contains("0500 Daxe", "4180 #NL 0005-A.0001#!");
    assertThat(run("f tit tang")).contains("0500 Aa");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Die Liste:\n\n```csv\nTitel;Jahr\nMoos;1950\n```\n",
        "~~~csv\nTitel,Jahr\nMoos,1950\n~~~\n",
        "| Titel | Jahr |\n|---|---:|\n| Moos | 1950 |\n"
      })
  void markdownIsNoRow(String text) {
    assertThat(pipe(text, "convert", "--to", "plain", "-").out())
        .isEqualTo("002@ $0Aa\n011@ $a1950\n021A $aMoos\n");
  }

  @Test
  void aShelfmarkThatTwoRowsHaveIsNamed() {
    String list = "0500;7100;4000\nQdxe;NL 5;Nachlass\n;NL 5-A.1;Moos\n;NL 5-A.1;Farn\n";
    assertThat(pipe(list, "import", "-").err())
        .contains("3 new", "row 4, column B (7100): The shelfmark NL 5-A.1 is in use already")
        .containsOnlyOnce("in use already");
  }

  @Test
  void textAfterAMarkdownBlockIsCounted() {
    assertThat(pipe("```\nTitel;Jahr\nMoos;1950\n```\nViele Grüße\n", "import", "-").err())
        .contains("1 new", "in row 4 were not read: 1");
  }

  @Test
  void filingMarksAreNamedAndNotesHaveNone() {
    assertThat(pipe("Titel;Anmerkung\nPost an @ida;von @otto\n", "import", "-").err())
        .contains("do not show (1): Post an @ida");
    assertThat(call("export", "--to", "csv", "--columns", "4201").out()).contains("von @otto");
  }

  @Test
  void anUnknownPublisherHasNoFilingWord() {
    assertThat(run("e\n0500 Aa\n1100 1950\n4000 Moos\n4030 [S.l.] @ : [s.n.] @\n."))
        .contains("OK", "4030 [S.l.] @ : [s.n.] @");
    assertThat(call("export", "--to", "csv", "--columns", "4030").out())
        .contains("[S.l.] : [s.n.]")
        .doesNotContain("@");
  }

  @Test
  void rowsAreShelvedDatedAndLinkedLikeTypedRecords() throws IOException {
    pipe(PERSONS, "import", "-");
    String list =
        """
        Meine Briefe

        SATZART;Signaturrumpf;Titel;Verfasser;Adressat;Datum;Sprache;Gattung;Kiste
        Qdxe;NL 7;Nachlass;Ida Amsel;;1919-1978;;;1
        ;NL 7-B;Moos;Amsel, Ida;"https://d-nb.info/gnd/119232022; Zeisig, Rosa";3. Mai 1933;Deutsch;Brief;1

        ;NL 7-B;Farn;Fink, Otto;;um 1930;;;1
        ;NL 7-B;Farn;Fink, Otto;;um 1930;;;2
        """;
    assertThat(pipe(list, "import", "--set", "0500 Daxe", "--dry-run", "-").out())
        .contains("7100 NL 7-B.0002")
        .doesNotContain("B.0003");
    assertThat(pipe(list, "import", "--set", "0500 Daxe", "-").err())
        .contains("4 new", "Columns not loaded: Kiste")
        .contains(
            "row 7, column D (Verfasser): \"Otto Fink\" stays unlinked",
            "!9900000110!",
            "!9900000129!");
    assertThat(run("f tit moos"))
        .contains(
            "1100 1933\n",
            "1110 *03.05.1933",
            "1131 !040082407!",
            "1500 /1ger",
            "3000 !9900000102!")
        .contains(
            "3030 !119232022!", "3031 Zeisig, Rosa", "4180 #NL 0007-B.0001#!", "7100 NL 7-B.0001");
    assertThat(run("f sig \"NL 7-B.0003\"")).contains("3000 Fink, Otto\n", "1110 um 1930*1930");
    assertThat(pipe(list, "import", "--set", "0500 Daxe", "-").err())
        .contains("0 new, 0 replaced, 4 unchanged");
    pipe("0701,4000,7100\nNL 7-B,Tang,\n,Klee,NL 7-C.5\n", "import", "-");
    assertThat(run("f tit tang\nf tit klee"))
        .contains("7100 NL 7-B.0004", "4180 #NL 0007-C.0005#!");
  }

  @ParameterizedTest
  @ValueSource(strings = {"refused.csv", "refused.xlsx"})
  void faultsNameTheirCellAndTheRejectsCanBeMended(String name) throws IOException {
    String list =
        write("list.xlsx", Workbooks.of("Titel|Datum|Jahr\nMoos|3.5.33|\nFarn||1933\n||1934"));
    Result result = call("import", "--rejects", path(name), list);
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err())
        .contains(
            "sheet \"Briefe\", row 2, column B (Datum): \"3.5.33\"",
            "row 4: ",
            "1 new",
            "2 refused");
    UnaryOperator<String> mend = text -> text.replace("3.5.33", "3.5.1933");
    byte[] rejects = Files.readAllBytes(home.resolve(name));
    write(
        name,
        name.endsWith("csv")
            ? mend.apply(new String(rejects, UTF_8)).getBytes(UTF_8)
            : Workbooks.edited(rejects, "sheet1", mend));
    assertThat(call("import", path(name)).err())
        .contains("1 new", "1 refused")
        .doesNotContain("not loaded");
    assertThat(call("validate", list).out()).contains("list.xlsx:2:2: ", "Briefe");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ";|windows-1252|''",
        "'\t'|UTF-16|''",
        ",|UTF-8|'\uFEFFListe, Stand 2010\n\n'",
        ";|UTF-8|'sep=;\n'"
      })
  void aTableGivesTheSameRecordsHoweverItWasSaved(String delimiter, String charset, String above)
      throws IOException {
    String table =
        above
            + "100|500|TITEL|ort\r\n41354672|Aa| Bäume |\"Zürich, See\"\r\n|||\r\n"
                .replace("|", delimiter);
    assertThat(
            call("convert", "--to", "plain", write("t", table.getBytes(Charset.forName(charset))))
                .out())
        .isEqualTo(Unicode.nfd("002@ $0Aa\n003@ $0041354672\n021A $aBäume\n033A $pZürich, See\n"));
  }

  @Test
  void withoutAUsableColumnAMapIsProposedAndASavedOneIsRead() throws IOException {
    String list =
        write("list.csv", "Buchtitel;Nach, Name;Rufname\nMoos;Amsel;Ida\n".getBytes(UTF_8));
    assertThat(call("convert", "--to", "plain", list).err())
        .contains("--map 'Buchtitel=4000,Nach, Name=-,Rufname=-'");
    String map = write("map", "# Bücher\nNach, Name=3000$a\nrufname=3000$d\n".getBytes(UTF_8));
    assertThat(
            call("convert", "--to", "plain", "--map", "@" + map, "--map", "Buchtitel=4000", list)
                .out())
        .contains("021A $aMoos\n028A $dIda$aAmsel\n");
    assertThat(call("convert", "--to", "plain", "--map", "Titl=4000", list).err())
        .contains("--map names \"Titl\"");
    assertThat(call("convert", "--to", "plain", "--map", "Buchtitel=9999", list).exit())
        .isEqualTo(2);
    assertThat(pipe(BOOK, "import", "--update", "-").err()).contains("only for tables");
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "xlsx"})
  void anEditedExportChangesOnlyItsEditedCellsAndCanBeTakenBack(String format) throws IOException {
    pipe(PERSONS + "\n" + BOOK, "import", "-");
    String before = call("export", "--to", "plain").out();
    String file = exported(format, "0100,4000,3000,4030$p,4201,4060,7800,7100");
    assertThat(call("import", file).err()).contains("skipped", "--update");
    assertThat(call("import", "--update", file).err()).contains("0 replaced", "0 refused");
    edit(
        file,
        text ->
            text.replace("Die Moose", "Die Moose II")
                .replace("Amsel, Ida", "Zeisig, Rosa")
                .replace("Prag", "Wien")
                .replace("A 2", "B 2")
                .replace("-2", "-3"));
    assertThat(call("import", "--update", file).exit()).isZero();
    assertThat(call("export", "--to", "plain").out())
        .contains(
            "021A $aDie @Moose II$dRoman\n028A $dRosa$aZeisig$BVerfasser$4aut\n033A $pWien$nFinkenverlag\n")
        .contains(
            "037A $a'=x_x0041_\n", "209A/01 $aA 1$x00", "209A/02 $aB 2$x00", "037A $a=1+1; -3\n");
    assertThat(call("import", "--update", file).err()).contains("0 replaced", "0 refused");
    call("import", "--undo");
    assertThat(call("export", "--to", "plain").out()).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "xlsx"})
  void aRecordThatWasChangedMeanwhileIsNamedAndLeft(String format) throws IOException {
    pipe(PERSONS + "\n" + BOOK, "import", "-");
    String file = exported(format, "0100,4000,4030$p");
    edit(file, text -> text.replace("Prag", "Wien"));
    run("f tit moose\nk\n0500 Aa\n4000 Die @Farne\n4030 Prag\n.");
    assertThat(call("import", "--update", file).err())
        .contains("IDN 041354672 has been changed since the export");
    assertThat(run("f idn 041354672")).contains("Die @Farne", "4030 Prag");
    call("import", "--update", "--replace", file);
    assertThat(run("f idn 041354672")).contains("Die @Moose", "4030 Wien");
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "xlsx"})
  void whatCouldRunAsAFormulaIsTextAndComesBackAsItWas(String format) throws IOException {
    String records =
        Stream.of("=1+1", "'=1", "''-1", "a;=b", "a;'+b", "@x", "_x0041_", "'s war", "<&>")
            .map(title -> "002@ $0Aa\n021A $a" + title + "\n")
            .collect(Collectors.joining("\n"));
    pipe(records, "convert", "--to", format, "--columns", "0500,021A$a", "-o", path("t"));
    assertThat(call("convert", "--to", "plain", path("t")).out()).isEqualTo(records);
    if (format.equals("xlsx")) {
      Workbooks.edited(
          Files.readAllBytes(home.resolve("t")),
          "sheet1",
          xml -> {
            assertThat(xml).doesNotContain("<f>", "<v>").contains("inlineStr");
            return xml;
          });
    } else {
      assertThat(home.resolve("t")).content().contains(",'=1+1", ",''=1", "a;'=b");
    }
  }

  @Test
  void aWorkbookWithEntitiesOrBeyondTheLimitsIsRefusedWhole() throws IOException {
    byte[] sound = Workbooks.of("Titel\nMoos\nFarn");
    String secret = write("secret", "geheim".getBytes(UTF_8));
    assertRefused(
        Workbooks.edited(
            sound,
            "sheet1",
            xml ->
                xml.replace(
                        "<worksheet",
                        "<!DOCTYPE worksheet [<!ENTITY e SYSTEM \"file:"
                            + secret
                            + "\">]><worksheet")
                    .replace("Farn", "&e;")),
        "DOCTYPE");
    assertRefused(
        Workbooks.edited(sound, "sheet1", xml -> xml.replace("Farn", "x".repeat(17 << 20))),
        "larger than 16 MB");
    assertRefused(
        Workbooks.edited(sound, "sheet1", xml -> xml.replace("\"A3\"", "\"ZZZZZZ3\"")),
        "too many cells");
    assertRefused(Arrays.copyOf(sound, sound.length / 2), "damaged");
    assertRefused(Arrays.copyOf(sound, 51 << 20), "larger than 50 MB");
    byte[] bomb = Workbooks.edited(sound, "", xml -> xml);
    int directory = new String(bomb, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    ByteBuffer.wrap(bomb).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, 600 << 20);
    assertRefused(bomb, "larger than 500 MB");
  }

  @Test
  void brokenQuotesAndCellsAreNamed() {
    assertThat(pipe("Titel,Ort\nMoos, Farn,Prag\nTang,Wien\n\"Klee,Bonn\n", "import", "-").err())
        .contains("row 2: The row has 3 cells", "row 4: A quote is not closed", "1 new");
  }

  @Test
  void theRowsOfARealListLoadAndAreFound() throws IOException {
    Path file = Corpus.file("tables/exile-monographs-2000.csv");
    String[] load = {
      "import",
      "--set",
      "0500 Aa",
      "--map",
      "author.name=3000$a,author.vorname=3000$d,sprache.text=1500$a,sprache.original=1500$c",
      file.toString()
    };
    List<String> idns =
        Files.readAllLines(file).stream()
            .skip(1)
            .map(line -> line.split(",", 2)[0])
            .distinct()
            .toList();
    assertThat(call(load).err())
        .contains(
            idns.size() + " new",
            "0 refused",
            (2000 - idns.size()) + " further rows",
            "not loaded: lat, long");
    assertThat(
            call("export", "--to", "csv", "--columns", "0100", "--query", "bbg aa")
                .out()
                .lines()
                .skip(1))
        .containsExactlyElementsOf(idns);
    assertThat(run("f tit kaleidoskop und per zweig und ort wien"))
        .contains("4030 Leipzig : Reichner", "4030 Zürich : Reichner");
    assertThat(run("f idn 972539840")).contains("1500 /1ger/1eng");
    assertThat(call(load).err()).contains("0 new, 0 replaced");
  }

  @Test
  void theManualsListBecomesAValidFindingAidAndGoesRound() throws Exception {
    List<String> calls =
        Files.readAllLines(Path.of("docs/tables.md")).stream()
            .filter(line -> line.startsWith("picaterm "))
            .toList();
    write("books.csv", "Titel,Name,Vorname,Inhalt\nMoos,Amsel,Ida,x\n".getBytes(UTF_8));
    List<String> said = new ArrayList<>();
    for (String call : calls) {
      Result result =
          call(
              Pattern.compile("'([^']*)'|\\S+")
                  .matcher(call)
                  .results()
                  .skip(1)
                  .map(
                      word ->
                          word.group(1) != null
                              ? word.group(1)
                              : word.group().matches("\\w+\\.\\w+")
                                  ? path(word.group())
                                  : word.group())
                  .toArray(String[]::new));
      assertThat(result.exit()).as("%s: %s", call, result.err()).isZero();
      said.add(result.err());
    }
    assertThat(said.get(0)).contains("303 new").doesNotContain("Warning");
    assertThat(said.get(4)).contains("0 replaced", "0 refused").doesNotContain("Warning");
    String ead = Files.readString(home.resolve("zeisig.xml"));
    assertThat(ead.split("level=\"item\"", -1)).hasSize(301);
    assertThat(ead).contains("NL 12-A.0001", "NL 12-B.0150", "19330503", "Fink, Otto");
    EadTest.assertValid(ead, "ead");
  }

  private void assertRefused(byte[] workbook, String reason) throws IOException {
    Result result = call("convert", "--to", "plain", write("bad.xlsx", workbook));
    assertThat(result.err()).contains(reason);
    assertThat(result.out()).isEmpty();
  }

  private String exported(String format, String columns) {
    call(
        "export",
        "--to",
        format,
        "--columns",
        columns,
        "--rows",
        "copy",
        "--query",
        "bbg aa",
        "-o",
        path("edit." + format));
    return path("edit." + format);
  }

  private static void edit(String file, UnaryOperator<String> edit) throws IOException {
    Path path = Path.of(file);
    Files.write(
        path,
        file.endsWith("csv")
            ? edit.apply(Files.readString(path)).getBytes(UTF_8)
            : Workbooks.edited(Files.readAllBytes(path), "sheet1", edit));
  }

  private String write(String name, byte[] bytes) throws IOException {
    return Files.write(home.resolve(name), bytes).toString();
  }

  private String path(String name) {
    return home.resolve(name).toString();
  }

  private String run(String script) {
    Result result = pipe(script + "\n", "run");
    assertThat(result.exit()).as(result.err()).isZero();
    return result.out();
  }

  private Result call(String... arguments) {
    return pipe("", arguments);
  }

  private Result pipe(String in, String... arguments) {
    return new Shell(home)
        .pipe(
            in,
            Stream.concat(
                    Arrays.stream(arguments),
                    Stream.of("--lang", "en", "--catalog", path("catalog")))
                .toArray(String[]::new));
  }
}
