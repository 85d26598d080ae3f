package picaterm.sru;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picaterm.text.Refusal;

class RequestTest {
  private final Target pasted =
      new Target(
          "near",
          URI.create(
              "http://127.0.0.1/sru?token=a%26b&QUERY=old&maximumRecords=1&recordSchema=own"),
          Map.of(),
          Duration.ofSeconds(1));

  @Test
  void anAddressKeepsItsParametersButNotAnOldQueryOrItsPaging() {
    assertThat(pasted.request("a b", 21, 20).getRawQuery().split("&", -1))
        .containsExactlyInAnyOrder(
            "token=a%26b",
            "recordSchema=own",
            "version=1.1",
            "operation=searchRetrieve",
            "query=a%20b",
            "startRecord=21",
            "maximumRecords=20");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      tit moos? farn           | tit="moos*" and tit="farn"
      a oder tit b und nicht c | (all="a") or (tit="b" not tit="c")
      ort und zeit             | all="ort" and all="zeit"
      jah 1933-1945            | (jah>="1933" and jah<="1945")
      jah 1990- -2000 tit 1-2  | jah>="1990" and jah<="2000" and tit="1-2"
      br!ef *verlag            | all="br?ef" and all="*verlag"
      koffer\\? hilfe\\! c\\#  | all="koffer\\?" and all="hilfe!" and all="c#"
      \\(a\\) „krieg und tod“  | all="(a)" and all="krieg und tod"
      per amsel, ida           | per="amsel, ida"
      per amsel,i? m tit moos  | per="amsel, i* m" and tit="moos"
      per amsel, oder ida fink | (per="amsel") or (per="ida" and per="fink")
      (a oder ort) tit ort     | ((all="a") or (all="ort")) and tit="ort"
      """)
  void aQueryMeansWhatItDoesAtHome(String query, String cql) {
    assertThat(cql(query)).isEqualTo(cql);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a und", "(a", "a)", "oder a", "tp#", "199[4-9]"})
  void whatIsUnfinishedOrHasNoCqlIsRefused(String query) {
    assertThatThrownBy(() -> cql(query)).isInstanceOf(Refusal.class);
  }

  private String cql(String query) {
    return Cql.of(query, pasted, Set.of("tit", "ort", "jah", "per")::contains);
  }
}
