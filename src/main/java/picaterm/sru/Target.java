package picaterm.sru;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A remote catalogue.
 *
 * @param address may carry parameters, such as the record schema or an access token
 * @param indexes the server's index for a search key; under "*" a prefix for all other keys
 */
public record Target(String name, URI address, Map<String, String> indexes, Duration timeout) {
  private static final Map<String, String> USUAL =
      Map.of("version", "1.1", "operation", "searchRetrieve", "recordSchema", "picaxml");

  String index(String key) {
    return indexes.getOrDefault(key, indexes.getOrDefault("*", "") + key);
  }

  /** The address's own parameters win over the usual ones, but for the query and its paging. */
  URI request(String cql, int first, int count) {
    Map<String, String> parameters = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    Map<String, String> fixed =
        Map.of(
            "query",
            URLEncoder.encode(cql, UTF_8).replace("+", "%20"),
            "startRecord",
            Integer.toString(first),
            "maximumRecords",
            Integer.toString(count));
    USUAL.forEach((name, value) -> parameters.put(name, name + "=" + value));
    List<String> own =
        Stream.of(Objects.requireNonNullElse(address.getRawQuery(), "").split("&"))
            .filter(
                each ->
                    !each.isEmpty()
                        && fixed.keySet().stream().noneMatch(name(each)::equalsIgnoreCase))
            .toList();
    own.forEach(each -> parameters.remove(name(each)));
    fixed.forEach((name, value) -> parameters.put(name, name + "=" + value));
    return URI.create(
        address.toString().split("[?#]", 2)[0]
            + "?"
            + Stream.concat(own.stream(), parameters.values().stream())
                .collect(Collectors.joining("&")));
  }

  private static String name(String parameter) {
    return parameter.split("=", 2)[0];
  }
}
