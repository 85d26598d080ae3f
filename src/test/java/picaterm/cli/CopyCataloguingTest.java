package picaterm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picaterm.cli.Shell.Result;
import picaterm.record.Corpus;

/** Against a server of the test's own, on the loopback address. */
class CopyCataloguingTest {
  private final List<String> requests = new CopyOnWriteArrayList<>();
  private HttpServer server;
  private Shell shell;
  private volatile String response = "";
  private volatile int status = 200;

  @BeforeEach
  void serve(@TempDir Path home) throws IOException {
    shell = new Shell(home);
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.add(exchange.getRequestURI().getQuery());
          if (status > 0) {
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody().write(response.getBytes(UTF_8));
            exchange.close();
          }
        });
    server.start();
    shell.file(
        ".config/picaterm/settings",
        "[sru near]\nurl = http://127.0.0.1:%d/?token=geheim\nprefix = pica.\ntimeout = 2\n"
            .formatted(server.getAddress().getPort()));
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private void answer(int total, String type, String tag, String text, int records) {
    String record =
        "<record><recordData><record xmlns='info:srw/schema/5/picaXML-v1.0'><datafield tag='002@'><subfield code='0'>%s</subfield></datafield><datafield tag='003@'><subfield code='0'>19</subfield></datafield><datafield tag='%s'><subfield code='a'>%s</subfield></datafield></record></recordData></record>"
            .formatted(type, tag, text);
    response =
        "<searchRetrieveResponse xmlns='http://www.loc.gov/zing/srw/'><numberOfRecords>%d</numberOfRecords><records>%s</records></searchRetrieveResponse>"
            .formatted(total, record.repeat(records));
  }

  @Test
  void aTitleOpensAsADraftAndGetsANewIdn() {
    answer(1, "Aa", "021A", "Moosbuch", 1);
    Result result =
        shell.pipe(
            "ext tit moos und per a\"b\nhol 1\n0500 Aa\n1100 1950\n4000 Moosbuch\n.\n", "run");
    assertThat(requests)
        .singleElement()
        .asString()
        .contains("token=geheim", "query=pica.tit=\"moos\" and pica.per=\"a\\\"b\"");
    assertThat(result.out()).contains("Moosbuch", "OK").doesNotContain("IDN: 19 ");
  }

  @Test
  void aHitIsShownInAnyDisplayFormat() {
    answer(2, "Aa", "021A", "Moosbuch", 2);
    assertThat(shell.pipe("ext moos\ns 2 p\ns d\n", "run").out())
        .containsSubsequence("021A", "4000 Moosbuch");
  }

  @Test
  void anAuthorityKeepsItsIdn() {
    answer(1, "Tp1", "028A", "Zaunkönig", 1);
    assertThat(shell.pipe("ext per zaun?\nhol 1\n", "run").out()).contains("OK");
    assertThat(shell.pipe("f idn 19", "run").out()).contains("100 Zaunkönig");
  }

  @Test
  void theNextPageBeginsWhereTheLastEnded() {
    answer(500, "Aa", "021A", "Moos", 20);
    assertThat(shell.pipe("ext moos\next +\n", "run").exit()).isZero();
    assertThat(requests.get(1)).contains("startRecord=21");
  }

  @ParameterizedTest
  @CsvSource({"sru-response-picaxml.xml", "sru-response-ppxml.xml"})
  void realResponsesAreListed(String name) throws IOException {
    response = Files.readString(Corpus.file("serializations/" + name));
    Result result = shell.pipe("ext near moos\n", "run");
    assertThat(result.exit()).isZero();
    assertThat(result.out()).contains("Treffer").containsPattern("(?m)^\\s*1\\t");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "200|<searchRetrieveResponse><diagnostics><diagnostic><uri>info:srw/diagnostic/1/16</uri><message>Unsupported index</message></diagnostic></diagnostics></searchRetrieveResponse>|Unsupported index",
        "200|<html>Wartung</html>|SRU",
        "401|-|401",
        "0|-|binnen 2 s"
      })
  void aFailureIsNamedWithoutTheToken(int code, String body, String cause) {
    status = code;
    response = body;
    Result result = shell.pipe("ext moos\n", "run");
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err()).contains("Fehler:", "near", cause).doesNotContain("geheim");
  }

  @Test
  void thePreviousPageLeavesNoGapWhenTheServersPagesAreShort() {
    answer(500, "Aa", "021A", "Moos", 10);
    assertThat(shell.pipe("ext moos\next +\next +\next -\n", "run").exit()).isZero();
    assertThat(requests).last().asString().contains("startRecord=11&");
  }
}
