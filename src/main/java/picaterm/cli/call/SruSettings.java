package picaterm.cli.call;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picaterm.settings.SettingLines.Entry;
import picaterm.sru.Target;
import picaterm.text.Message;

/** The remote catalogues of the settings file, each a section {@code [sru NAME]}. */
public final class SruSettings {
  private static final String SECTION = "sru ";
  private static final String INDEX = "index.";
  private static final Duration USUAL_TIMEOUT = Duration.ofSeconds(20);

  private SruSettings() {}

  static boolean owns(Entry entry) {
    return entry.section().startsWith(SECTION);
  }

  public static List<Target> targets(List<Entry> entries) {
    return entries.stream()
        .filter(SruSettings::owns)
        .map(Entry::section)
        .distinct()
        .map(
            section ->
                target(
                    section,
                    entries.stream().filter(entry -> entry.section().equals(section)).toList()))
        .toList();
  }

  private static Target target(String section, List<Entry> entries) {
    Map<String, String> indexes = new HashMap<>();
    Duration timeout = USUAL_TIMEOUT;
    for (Entry entry : entries) {
      if (entry.name().equals("timeout") && entry.value().matches("[1-9]\\d{0,3}")) {
        timeout = Duration.ofSeconds(Integer.parseInt(entry.value()));
      } else if (entry.name().equals("prefix")) {
        indexes.put("*", entry.value());
      } else if (entry.name().startsWith(INDEX)) {
        indexes.put(entry.name().substring(INDEX.length()), entry.value());
      } else if (!entry.name().equals("url")) {
        throw entry.fault(Message.of("cli.bad-sru-setting", entry.name()));
      }
    }
    Entry url =
        entries.stream()
            .filter(entry -> entry.name().equals("url"))
            .findFirst()
            .orElse(entries.get(0));
    return new Target(
        section.substring(SECTION.length()).strip(), address(url), Map.copyOf(indexes), timeout);
  }

  private static URI address(Entry entry) {
    try {
      URI address = new URI(entry.value());
      if (address.getHost() != null && entry.value().matches("https?://.*")) {
        return address;
      }
    } catch (URISyntaxException e) {
      // Refused below, without the address, which may hold a token.
    }
    throw entry.fault(Message.of("cli.bad-sru-url"));
  }
}
