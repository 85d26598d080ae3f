package picaterm.cli.subcommand;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.catalog.CatalogFeatures;
import javax.xml.catalog.CatalogManager;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import picaterm.cli.Shell;
import picaterm.cli.Shell.Result;
import picaterm.record.Corpus;
import picaterm.text.Unicode;

/** The samples are made up, except the name and GND number of Ada Lovelace. */
class EadTest {
  private static final String ADA =
      "002@ $0Tp1\n003@ $0119232022\n007K $agnd$0119232022\n028A $dAda King$cof$aLovelace\n";
  private static final String AMSEL =
      """
      <?xml version="1.0"?>
      <!DOCTYPE ead SYSTEM "absent.dtd">
      <ead><eadheader><eadid>amsel</eadid></eadheader>
      <archdesc level="collection"><did><unittitle>Nachlass Ida Amsel</unittitle><unitid>NL 7</unitid>
        <origination><persname>Amsel, Ida von (1880-1950)</persname></origination>
        <note audience="internal"><p>Kaufpreis 900 Mark</p></note></did>
      <dsc>
        <c01 level="series"><did><unittitle>Briefe</unittitle><unitid>NL 7-B</unitid></did>
          <c02 level="item"><did><unittitle>Moos &amp; <emph>Farn</emph> &lt;b&gt;</unittitle>
            <unitid>NL 7-B.0001</unitid><unitdate normal="1933-04-17/1933-05">Ostern 1933</unitdate>
            <physdesc><extent>2 Blatt</extent></physdesc>
            <langmaterial><language langcode="gsw"/></langmaterial><dao href="kein Link"/></did>
            <controlaccess><persname role="Verfasserin">Amsel, Ida</persname>
              <persname role="Adressat" source="GND" authfilenumber="119232022">Lovelace, Ada</persname>
              <corpname role="Adressat">Finkenverlag</corpname><genreform>Brief</genreform></controlaccess>
            <scopecontent><p>Bittet um Hilfe</p></scopecontent><custodhist><p>Geschenk</p></custodhist>
            <accessrestrict><p>Gesperrt bis 2040</p></accessrestrict><unheard/></c02>
          <c02 audience="internal"><did><unittitle>Krankenakte</unittitle></did>
            <c03><did><unittitle>Befund</unittitle></did></c03></c02>
        </c01>
        <c01><did><unittitle>Ausweis</unittitle><unitid>NL 7-A.0001</unitid></did></c01>
      </dsc><index/></archdesc></ead>
      """;

  @TempDir Path home;

  @Test
  void aNestedFileBecomesATreeWithLinksAndCopies() throws IOException {
    load(ADA);
    assertThat(load(AMSEL).err()).contains("6 new", "unheard: 1", "carried over (1): index");
    assertThat(run("f tit moos\ns d\nbaum\n"))
        .contains("3030 !119232022!", "1110 Ostern 1933*17.04.1933-05.1933", "1100 1933$b1933")
        .contains("4180 #NL 0007-B.0001#!", "7100 NL 7-B.0001", "4801 *Gesperrt bis 2040")
        .containsSubsequence(
            "Nachlass Ida Amsel", "Briefe", "Moos & Farn <b>", "Krankenakte", "Befund", "Ausweis");
  }

  @Test
  void whatIsInternalIsNotPrintedEither() throws IOException {
    load(AMSEL);
    Result whole = export("html", "--query", "tit nachlass");
    assertThat(whole.out()).contains("Ausweis").doesNotContain("Krankenakte", "Befund");
    assertThat(whole.err()).contains("“4700 Nur intern” (2)");
    assertThat(export("html", "--query", "tit befund oder tit ausweis").out())
        .contains("Ausweis")
        .doesNotContain("Krankenakte", "Befund");
    run("f tit befund oder tit ausweis\ndru findbuch\ndow html\nf tit ausweis\ndru findbuch\n");
    try (Stream<Path> files = Files.list(home.resolve("dow"))) {
      assertThat(files.toList())
          .hasSize(3)
          .allSatisfy(
              page -> assertThat(page).content(UTF_8).contains("Ausweis").doesNotContain("Befund"));
    }
  }

  @Test
  void aFilingMarkInATitleIsNamedAndANoteHasNone() throws IOException {
    String marked = AMSEL.replace("Ausweis", "Post an @ida").replace("um Hilfe", "@otto um {Hilfe");
    assertThat(load(marked).err()).contains("do not show (1): Post an @ida");
    assertThat(export("ead").out()).contains("Bittet @otto um {Hilfe");
    assertThat(export("html").out()).contains("Bittet @otto um {Hilfe");
  }

  @Test
  void aSecondImportDoublesNothingAndKeepsCorrections() throws IOException {
    assertThat(load(AMSEL, "--dry-run").err()).contains("6 new");
    load(AMSEL);
    assertThat(load(AMSEL).err()).contains("0 new, 0 replaced, 6 unchanged");
    assertThat(load(export("ead").out()).err()).contains("0 new, 0 replaced", "--replace");
    run("f tit ausweis\nk\n0500 Laxe\n4000 Reisepass\n7001 x\n7100 NL 7-A.0009\n.\n");
    String corrected = stored();
    assertThat(corrected).contains("Reisepass");
    assertThat(load(AMSEL).err()).contains("0 new, 0 replaced, 5 unchanged");
    assertThat(load(AMSEL, "--replace").err()).contains("0 new, 1 replaced");
    assertThat(stored()).contains("Ausweis").doesNotContain("Reisepass", "A.0009");
    call("import", "--undo");
    assertThat(stored()).contains("Reisepass").doesNotContain("Ausweis");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ead", "ead-ddb"})
  void whatIsInternalStaysInTheHouse(String format) throws IOException {
    load(AMSEL);
    Result result = export(format, "--query", "tit nachlass");
    assertThat(result.err()).contains("“4700 Nur intern” (2)");
    assertThat(result.out())
        .contains(
            "Moos &amp; Farn &lt;b&gt;",
            "Amsel, Ida von (1880-1950)",
            "authfilenumber=\"119232022\"")
        .contains("Bittet um Hilfe", "Geschenk", "Gesperrt bis 2040", "2 Blatt", ">Brief<")
        .contains(format.equals("ead") ? "\"19330417/1933-05\"" : "\"1933-04-17/1933-05\"")
        .doesNotContain("Kaufpreis", "Krankenakte", "Befund");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ead", "ead-ddb"})
  void convertingKeepsTheTree(String format) throws Exception {
    String written =
        call("convert", "--to", format, "--isil", "DE-1a", "--institution", "A", file(AMSEL)).out();
    Element letter =
        elements(parse(written), "c").stream()
            .filter(c -> text(c, "unittitle").startsWith("Moos"))
            .findFirst()
            .orElseThrow();
    assertThat(text((Element) letter.getParentNode(), "unittitle")).isEqualTo("Briefe");
    assertValid(written, format);
  }

  @Test
  void anInternalListOfPartsKeepsThemAllIn() throws IOException {
    load(AMSEL.replace("<dsc>", "<dsc audience='internal'>"));
    assertThat(export("ead").out()).contains("Nachlass Ida Amsel").doesNotContain("<c ");
  }

  @Test
  void theRecordsBreakNoRule() throws IOException {
    load(AMSEL);
    assertThat(call("validate", file(stored())).out()).isEmpty();
  }

  @Test
  void allThatIsLackingIsNamedAndNothingIsWritten() throws IOException {
    load(AMSEL.replace("<unitid>NL 7-A.0001</unitid>", ""));
    Result result = call("export", "--to", "ead-ddb");
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("--isil", "--institution", "a shelfmark (7100)");
  }

  @Test
  void severalGoIntoAFolderUnderSafeNames() throws IOException {
    load(AMSEL);
    load(AMSEL.replace(">NL 7<", ">../Ö/8<"));
    assertThat(export("ead").err()).contains("2 Nachlässe", "-o");
    Path folder = home.resolve("out");
    assertThat(call("export", "--to", "ead", "-o", folder.toString()).exit()).isEqualTo(1);
    assertThat(folder).doesNotExist();
    assertThat(export("ead", "-o", folder.toString()).exit()).isZero();
    assertThat(folder.toFile().list())
        .hasSize(2)
        .allMatch(name -> name.matches("(NL-7|O-8)-\\w+\\.ead\\.xml"));
    run("f tit moos\ndow s1 ead-ddb\n");
    assertThat(home.resolve("dow").toFile().list())
        .hasSize(2)
        .allMatch(name -> name.endsWith(".ead-ddb.xml"));
  }

  @Test
  void noEntityIsResolved() throws IOException {
    String other = Path.of(file("Fremdtext")).toUri().toString();
    Result result =
        load(
            AMSEL
                .replace("SYSTEM \"absent.dtd\"", "[<!ENTITY a SYSTEM \"" + other + "\">]")
                .replace("Ausweis", "Ausweis &a;"));
    assertThat(result.err()).contains("6 new", "entities are not resolved");
    assertThat(stored()).contains("Ausweis &a;").doesNotContain("Fremdtext");
  }

  @ParameterizedTest
  @ValueSource(strings = {"kalliope-welcker.xml", "kalliope-jahn.xml", "ddb-findbuch-example.xml"})
  void realFilesComeBackAndValidate(String name) throws Exception {
    Path real = Corpus.file("ead/" + name);
    assertThat(call("import", real.toString()).exit()).isZero();
    String written = export("ead").out();
    assertValid(written, "ead");
    assertValid(export("ead-ddb").out(), "ead-ddb");
    if (name.startsWith("kalliope")) {
      assertThat(items(written))
          .hasSizeGreaterThan(38)
          .containsExactlyElementsOf(items(Files.readString(real)));
    } else {
      assertThat(written)
          .containsSubsequence(
              "Bestandstitel",
              "Gliederungsüberschrift",
              "Serientitel",
              "Titel der Archivalie",
              "Vorgangstitel");
    }
  }

  /** Title, shelfmark, date, writers and addressees of each item. */
  private static List<String> items(String ead) throws Exception {
    List<String> items = new ArrayList<>();
    for (Element item : elements(parse(ead), "c")) {
      List<String> facts = new ArrayList<>(List.of(text(item, "unittitle"), text(item, "unitid")));
      elements(item, "unitdate")
          .forEach(date -> facts.add(date.getTextContent() + date.getAttribute("normal")));
      for (String role : List.of("Verfasser", "Adressat")) {
        for (Element name : elements(item, "*")) {
          if (name.getAttribute("role").equals(role)) {
            String gnd =
                name.getAttribute("source").equals("GND")
                    ? name.getAttribute("authfilenumber")
                    : "";
            facts.add(
                String.join("|", role, name.getTextContent(), name.getAttribute("normal"), gnd));
          }
        }
      }
      items.add(Unicode.nfc(facts.toString()));
    }
    return items;
  }

  static void assertValid(String ead, String format) throws Exception {
    Path schemas = Corpus.file("../reference/xsd");
    SchemaFactory factory = SchemaFactory.newDefaultInstance();
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "file");
    factory.setResourceResolver(
        CatalogManager.catalogResolver(
            CatalogFeatures.defaults(), schemas.resolve("catalog.xml").toUri()));
    factory
        .newSchema(
            schemas.resolve(format.equals("ead") ? "ead.xsd" : "ead-ddb-findbuch.xsd").toFile())
        .newValidator()
        .validate(new StreamSource(new StringReader(ead)));
  }

  private static Element parse(String xml) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(xml)))
        .getDocumentElement();
  }

  private static List<Element> elements(Element parent, String name) {
    NodeList nodes = parent.getElementsByTagName(name);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  private static String text(Element parent, String name) {
    return elements(parent, name).get(0).getTextContent().replaceAll("\\s+", " ").strip();
  }

  private String file(String text) throws IOException {
    return Files.writeString(Files.createTempFile(home, "in", ""), text).toString();
  }

  private Result load(String text, String... options) throws IOException {
    Result result = call(with(options, "import", file(text)));
    assertThat(result.exit()).as(result.err()).isZero();
    return result;
  }

  private Result export(String format, String... options) {
    return call(
        with(options, "export", "--to", format, "--isil", "DE-1a", "--institution", "Moosarchiv"));
  }

  private String stored() {
    return call("export", "--to", "plain").out();
  }

  private String run(String script) {
    Shell shell = new Shell(home);
    Result result =
        shell.pipe(
            script,
            "run",
            "--catalog",
            shell.path("c"),
            "--downloads",
            shell.path("dow"),
            "--isil",
            "DE-1a",
            "--institution",
            "A");
    assertThat(result.exit()).as(result.err()).isZero();
    return result.out();
  }

  private Result call(String... arguments) {
    Shell shell = new Shell(home);
    return shell.call(with(new String[] {"--lang", "en", "--catalog", shell.path("c")}, arguments));
  }

  private static String[] with(String[] last, String... first) {
    return Stream.concat(Stream.of(first), Stream.of(last)).toArray(String[]::new);
  }
}
