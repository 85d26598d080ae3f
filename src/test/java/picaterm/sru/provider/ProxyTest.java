package picaterm.sru.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picaterm.sru.LocalServer;
import picaterm.sru.RemoteSearch;
import picaterm.sru.Target;

class ProxyTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      http://sru.example.org/   | ''                  | http://plain:3128
      https://sru.example.org/  | ''                  | http://secure:8080
      https://sru.example.org/  | a.test, .example.org | ''
      https://sru.example.org/  | EXAMPLE.org:443     | ''
      https://sru.example.org/  | ample.org           | http://secure:8080
      https://sru.example.org/  | *                   | ''
      http://127.0.0.1:9999/    | ''                  | ''
      """)
  void theVariablesChooseTheProxy(URI address, String exempt, String proxy) {
    ProxyVariables variables =
        new ProxyVariables(
            Map.of(
                "http_proxy",
                "plain:3128",
                "HTTPS_PROXY",
                "http://secure:8080",
                "no_proxy",
                exempt));
    assertThat(variables.proxyFor(address).map(URI::toString).orElse("")).isEqualTo(proxy);
  }

  @Test
  void aRequestGoesThroughTheProxy() {
    try (LocalServer proxy = new LocalServer()) {
      assertThat(through(proxy.address("")).fetch(1, 1, () -> false).total()).isZero();
      assertThat(proxy.requests()).singleElement().asString().startsWith("/behind?");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "http://ida:geheim@127.0.0.1:0, the proxy 127.0.0.1 does not answer",
    "socks5://ida:geheim@127.0.0.1:0, http_proxy must have the form"
  })
  void aProxyThatFailsIsNamedWithoutItsPassword(URI proxy, String message) {
    assertThatThrownBy(() -> through(proxy).fetch(1, 1, () -> false))
        .hasMessageContaining(message)
        .hasMessageNotContaining("geheim");
  }

  private static RemoteSearch through(URI proxy) {
    Target target =
        new Target(
            "far", URI.create("http://127.0.0.1:0/behind"), Map.of(), Duration.ofSeconds(60));
    return new RemoteSearch(
        new Provider(target, true, Provider.Numbers.OURS, Optional.of(proxy)), "a", key -> false);
  }
}
