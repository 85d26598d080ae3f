package picaterm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.sru.LocalServer.response;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picaterm.cli.Shell.Result;
import picaterm.cli.call.SruSettings;
import picaterm.record.Corpus;
import picaterm.settings.SettingLines;
import picaterm.settings.TextFile;
import picaterm.sru.LocalServer;

/** The packed targets, moved to a server of the test's own. The titles are made up. */
class PackedTargetsTest {
  private static final String GOLDMAN =
      "002@ $0Tp1\n003@ $0118540475\n007K $agnd$0118540475\n028A $dEmma$aGoldman";
  private static final String TEXT = "0500 Aa\n1100 1950\n4000 Moosbuch\n.\n";

  private final LocalServer server = new LocalServer();
  private Shell shell;

  @BeforeEach
  void configure(@TempDir Path home) throws IOException {
    shell = new Shell(home);
    configure("near", "dnb", "gnd", "zdb", "k10plus");
  }

  private void configure(String... names) throws IOException {
    StringBuilder settings = new StringBuilder();
    for (String name : names) {
      settings.append("[sru %s]\nurl = %s\n".formatted(name, server.address(name)));
    }
    shell.file(".config/picaterm/settings", settings.toString());
  }

  @AfterEach
  void stop() {
    server.close();
  }

  private void serveTitle(String lines) {
    String title = "002@ $0Aa\n003@ $019\n011@ $a1950\n021A $aMoosbuch\n" + lines;
    server.answer(request -> response(request.startsWith("/gnd") ? GOLDMAN : title));
  }

  @Test
  void noTestCanReachARealHost() {
    List<SettingLines.Entry> real =
        SettingLines.read(
            TextFile.read(Path.of("src/main/resources/picaterm/sru/addresses.settings")));
    assertThat(SruSettings.providers(List.of(), Map.of()).all())
        .hasSameSizeAs(real)
        .allMatch(each -> each.target().address().getAuthority().equals("127.0.0.1:0"));
    assertThat(SruSettings.providers(real, Map.of()).all())
        .allMatch(each -> each.configured() && each.target().address().getScheme().equals("https"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      dnb moos jah 1950 kor x | /dnb     | MARC21-xml       | woe="moos" and jhr="1950" and koe="x"
      GND per amsel, ida      | /gnd     | MARC21-xml       | per="amsel, ida"
      zdb iss 0028-0836       | /zdb     | MARC21plus-1-xml | iss="0028-0836"
      k10plus sw exil tit a   | /k10plus | picaxml          | pica.slw="exil" and pica.tit="a"
      moos                    | /near    | picaxml          | all="moos"
      """)
  void aSectionWithOnlyAnAddressKeepsThePackedNames(
      String terms, String path, String schema, String cql) {
    shell.pipe("ext " + terms, "run");
    assertThat(server.requests())
        .singleElement()
        .asString()
        .startsWith(path + "?")
        .contains("recordSchema=" + schema + "&", "query=" + cql + "&");
  }

  @Test
  void aPackedNameWithoutTermsStaysASearchWord() throws IOException {
    configure("near");
    assertThat(shell.pipe("ext gnd\next gnd und rda\next \"gnd\" rda", "run").exit()).isZero();
    assertThat(server.requests()).hasSize(3).allMatch(each -> each.contains("all=\"gnd\""));
  }

  @Test
  void withoutSettingsATargetMustBeNamed() throws IOException {
    configure();
    assertThat(shell.pipe("ext moos", "run").err()).contains("dnb, gnd, zdb, k10plus");
    assertThat(shell.pipe("ext dnb moos", "run").err()).contains("dnb ist nicht erreichbar");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      k10plus | 028A $99900000102$7gnd/118540475$AGoldman$DEmma$E1869$BVerfasserIn$4aut
      near    | 028A $99900000102$7gnd/118540475$dEmma$aGoldman$BVerfasserIn$4aut
      near    | 028A $99900000102$8Goldman, Emma *1869-1940* ; ID: gnd/118540475$BVerfasserIn$4aut
      """)
  void anotherNetworksLinkIsResolvedByItsGndNumberOrStaysAName(String target, String link) {
    serveTitle(link);
    String search = "ext " + target + " moos\ns 1 p\n";
    assertThat(shell.pipe(search, "run").out())
        .contains("Goldman, Emma", "118540475", "VerfasserIn")
        .doesNotContain("Amsel", "9900000102", "1869");
    assertThat(shell.pipe("ext gnd goldman\nhol 1\n" + search, "run").out())
        .containsPattern("028A .9118540475.*VerfasserIn.4aut");
  }

  @Test
  void aNameWithAKnownGndNumberIsLinkedAndKeepsItsCodes() {
    serveTitle("044K $bGND$7gnd/118540475$aGoldman, Emma");
    assertThat(shell.pipe("ext gnd goldman\nhol 1\next dnb moos\ns 1", "run").out())
        .contains("5550 [GND]!118540475!Goldman, Emma");
  }

  @Test
  void aBareForeignNumberIsNamedAndNotLinked() {
    serveTitle("028A $99900000102");
    Result result = shell.pipe("ext k10plus moos\nhol 1\n" + TEXT, "run");
    assertThat(result.out()).doesNotContain("Amsel");
    assertThat(result.err()).contains("anderen Verbunds darin steht: 3000");
  }

  @ParameterizedTest
  @CsvSource({
    "'hol 1\nj', true",
    "hol 1 mit, true",
    "'hol 1\nn', false",
    "hol 1, false",
    "hol 1 ohne, false"
  })
  void aTitleBringsItsAuthoritiesAlongOnlyIfWanted(String fetch, boolean brought) {
    serveTitle("028A $9118540475$7Tp1$Agnd$0118540475$dEmma$aGoldman$4aut");
    assertThat(shell.pipe("ext dnb moos\n" + fetch + "\n" + TEXT, "run").exit()).isZero();
    assertThat(server.requests()).hasSize(brought ? 2 : 1);
    assertThat(shell.pipe("f nid 118540475 und bbg tp1", "run").out().contains("100 Goldman, Emma"))
        .isEqualTo(brought);
  }

  @Test
  void hitsKeepTheServersNumbersAlsoWhenPackedAsStrings() {
    String hit = "<record><recordData>%s</recordData><recordPosition>%d</recordPosition></record>";
    String surrogate =
        "<diagnostic><uri>info:srw/diagnostic/1/67</uri><message>Not in schema</message></diagnostic>";
    String early =
        hit.formatted(LocalServer.xml("002@ $0Aa\n021A $aMoos"), 1) + hit.formatted(surrogate, 2);
    String packed =
        LocalServer.xml("002@ $0Aa\n021A $aFarn").replace("<", "&lt;").replace(">", "&gt;");
    server.answer(
        request ->
            response()
                .replace(">0<", ">9<")
                .replace(
                    "<records>",
                    "<records>"
                        + (request.contains("startRecord=1&") ? early : "")
                        + hit.formatted(packed, 4)));
    assertThat(shell.pipe("ext moos\ns 4\next +", "run").out())
        .containsPattern("(?m)^2\t.*Not in schema")
        .containsPattern("(?m)^4\t.*Farn")
        .containsSubsequence("TTL: 4", "4000 Farn");
    assertThat(server.requests()).last().asString().contains("startRecord=5&");
    assertThat(shell.pipe("ext moos\nhol 2", "run").err()).contains("Not in schema");
    assertThat(shell.pipe("ext moos\nhol 3", "run").err()).contains("3 hat der Server nicht");
  }

  @ParameterizedTest
  @CsvSource({"dnb, sru-dnb-a.xml, 1892", "zdb, sru-zdb-holdings-2025.xml, 3029"})
  void aMarcHitShowsItsHoldingsAndOpensWithoutThem(String target, String file, int nr)
      throws IOException {
    String answer = Files.readString(Corpus.file("marc/" + file));
    server.answer(request -> answer);
    String search = "ext " + target + " moos\n";
    assertThat(shell.pipe(search + "s " + nr + " pa", "run").out()).contains("021A ", "203@/");
    Result taken = shell.pipe(search + "hol " + nr + " ohne\n" + TEXT + "s pa", "run");
    assertThat(taken.exit()).isZero();
    assertThat(taken.out()).contains("OK").doesNotContain("203@/");
  }

  @Test
  void offlineTheTitleOpensWithoutItsAuthorities() throws IOException {
    configure("dnb");
    serveTitle("028A $9118540475$4aut");
    Result result = shell.pipe("ext dnb moos\nhol 1 mit\n" + TEXT, "run");
    assertThat(result.err()).contains("Keine Normdatensätze übernommen: gnd ist nicht erreichbar");
    assertThat(result.out()).contains("OK", "4000 Moosbuch");
  }
}
