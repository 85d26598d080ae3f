package picaterm.cli.call;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import picaterm.settings.SettingLines;
import picaterm.settings.SettingLines.Entry;
import picaterm.settings.SiteFiles;
import picaterm.sru.Target;
import picaterm.sru.provider.Provider;
import picaterm.sru.provider.Providers;
import picaterm.sru.provider.ProxyVariables;
import picaterm.text.Message;

/**
 * The remote catalogues, each a section {@code [sru NAME]}. A section of the settings file changes
 * the packed one of its name line by line, but its {@code prefix} replaces all packed index names.
 */
public final class SruSettings {
  private static final String SECTION = "sru ";
  private static final String INDEX = "index.";
  private static final String PREFIX = "prefix";
  private static final Duration USUAL_TIMEOUT = Duration.ofSeconds(20);

  private SruSettings() {}

  static boolean owns(Entry entry) {
    return entry.section().startsWith(SECTION);
  }

  /** The own and the packed targets. The variables of the process may name a proxy for them. */
  public static Providers providers(List<Entry> settings, Map<String, String> variables) {
    List<Entry> own = settings.stream().filter(SruSettings::owns).toList();
    List<Entry> packed =
        Stream.of("targets", "addresses")
            .map(name -> SiteFiles.PACKED.find("picaterm/sru/" + name + ".settings").orElseThrow())
            .flatMap(file -> SettingLines.read(file).stream())
            .toList();
    ProxyVariables proxies = new ProxyVariables(variables);
    return new Providers(
        Stream.concat(own.stream(), packed.stream())
            .map(SruSettings::name)
            .distinct()
            .map(name -> provider(name, section(name, own), section(name, packed), proxies))
            .toList());
  }

  private static String name(Entry entry) {
    return entry.section().substring(SECTION.length()).strip();
  }

  private static List<Entry> section(String name, List<Entry> entries) {
    return entries.stream().filter(entry -> name(entry).equals(name)).toList();
  }

  private static Provider provider(
      String name, List<Entry> own, List<Entry> packed, ProxyVariables proxies) {
    boolean ownNames = own.stream().anyMatch(entry -> entry.name().equals(PREFIX));
    Map<String, String> indexes = new HashMap<>();
    Duration timeout = USUAL_TIMEOUT;
    Provider.Numbers numbers = Provider.Numbers.UNKNOWN;
    String schema = "";
    for (Entry entry :
        Stream.concat(
                packed.stream().filter(each -> !ownNames || !each.name().startsWith(INDEX)),
                own.stream())
            .toList()) {
      if (entry.name().equals("timeout") && entry.value().matches("[1-9]\\d{0,3}")) {
        timeout = Duration.ofSeconds(Integer.parseInt(entry.value()));
      } else if (entry.name().equals("numbers") && entry.value().matches("ours|foreign")) {
        numbers = Provider.Numbers.valueOf(entry.value().toUpperCase(Locale.ROOT));
      } else if (entry.name().equals("schema") && entry.value().matches("[\\w.:/-]+")) {
        schema = entry.value();
      } else if (entry.name().equals(PREFIX)) {
        indexes.put("*", entry.value());
      } else if (entry.name().startsWith(INDEX)) {
        indexes.put(entry.name().substring(INDEX.length()), entry.value());
      } else if (!entry.name().equals("url")) {
        throw entry.fault(Message.of("cli.bad-sru-setting", entry.name()));
      }
    }
    URI address = address(url(own).or(() -> url(packed)).orElseGet(() -> own.get(0)), schema);
    return new Provider(
        new Target(name, address, Map.copyOf(indexes), timeout),
        !own.isEmpty(),
        numbers,
        proxies.proxyFor(address));
  }

  private static Optional<Entry> url(List<Entry> section) {
    return section.stream().filter(entry -> entry.name().equals("url")).findFirst();
  }

  /** The schema counts only if the address names none. */
  private static URI address(Entry entry, String schema) {
    String url = entry.value().replaceFirst("#.*", "");
    if (!schema.isEmpty() && !url.matches("(?i).*[?&]recordSchema=.*")) {
      url += (url.contains("?") ? "&" : "?") + "recordSchema=" + schema;
    }
    try {
      URI address = new URI(url);
      if (address.getHost() != null && url.matches("https?://.*")) {
        return address;
      }
    } catch (URISyntaxException e) {
      // Refused below, without the address, which may hold a token.
    }
    throw entry.fault(
        Message.of(entry.name().equals("url") ? "cli.faulty-sru-url" : "cli.bad-sru-url"));
  }
}
