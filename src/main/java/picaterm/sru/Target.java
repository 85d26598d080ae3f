package picaterm.sru;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A remote catalogue.
 *
 * @param address may carry parameters, such as the record schema or an access token
 * @param indexes the server's index for a search key; under "*" a prefix for all other keys
 */
public record Target(String name, URI address, Map<String, String> indexes, Duration timeout) {
  String index(String key) {
    return indexes.getOrDefault(key, indexes.getOrDefault("*", "") + key);
  }

  /** The address's own parameters win over the usual ones, but for the query and its paging. */
  URI request(String cql, int first, int count) {
    String own = address.getRawQuery() == null ? "" : address.getRawQuery();
    Map<String, String> added = new LinkedHashMap<>();
    Map.of("version", "1.1", "operation", "searchRetrieve", "recordSchema", "picaxml")
        .forEach(
            (name, value) -> {
              if (!("&" + own)
                  .toLowerCase(Locale.ROOT)
                  .contains("&" + name.toLowerCase(Locale.ROOT) + "=")) {
                added.put(name, value);
              }
            });
    added.put("query", cql);
    added.put("startRecord", Integer.toString(first));
    added.put("maximumRecords", Integer.toString(count));
    String parameters =
        added.entrySet().stream()
            .map(
                entry ->
                    entry.getKey()
                        + "="
                        + URLEncoder.encode(entry.getValue(), UTF_8).replace("+", "%20"))
            .collect(Collectors.joining("&"));
    return URI.create(
        address.toString().split("[?#]", 2)[0]
            + "?"
            + (own.isEmpty() ? "" : own + "&")
            + parameters);
  }
}
