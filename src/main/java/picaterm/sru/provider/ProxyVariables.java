package picaterm.sru.provider;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads {@code http_proxy}, {@code https_proxy} and {@code no_proxy}, in lower case or else in
 * upper case. This computer itself is always reached directly.
 */
public record ProxyVariables(Map<String, String> variables) {
  /** The variables' names, as a regular expression. */
  public static final String NAMES = "(?i:(https?|no)_proxy)";

  /** Stands for a value that is no address. It is refused when a request would need it. */
  private static final URI UNREADABLE = URI.create("");

  public Optional<URI> proxyFor(URI address) {
    String host = String.valueOf(address.getHost()).toLowerCase(Locale.ROOT);
    String proxy = value(address.getScheme() + "_proxy");
    if (proxy.isEmpty() || host.matches("localhost|127(\\.\\d+){3}|\\[::1]") || isExempt(address)) {
      return Optional.empty();
    }
    try {
      return Optional.of(new URI(proxy.contains("://") ? proxy : "http://" + proxy));
    } catch (URISyntaxException e) {
      return Optional.of(UNREADABLE);
    }
  }

  /** An entry is "*", or a host or domain with or without a port: {@code .dnb.de, intern:8080}. */
  private boolean isExempt(URI address) {
    String host = "." + String.valueOf(address.getHost()).toLowerCase(Locale.ROOT);
    int usualPort = "https".equals(address.getScheme()) ? 443 : 80;
    String withPort = host + ":" + (address.getPort() < 0 ? usualPort : address.getPort());
    return Stream.of(value("no_proxy").toLowerCase(Locale.ROOT).split("[,\\s]+", -1))
        .filter(entry -> !entry.isEmpty())
        .map(entry -> "." + entry.replaceFirst("^\\*?\\.", ""))
        .anyMatch(entry -> entry.equals(".*") || host.endsWith(entry) || withPort.endsWith(entry));
  }

  private String value(String name) {
    return variables
        .getOrDefault(name, variables.getOrDefault(name.toUpperCase(Locale.ROOT), ""))
        .strip();
  }
}
