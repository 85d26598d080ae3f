package picaterm.exchange;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import picaterm.exchange.io.RecordBuilder;
import picaterm.exchange.pica.XmlReader;
import picaterm.text.Refusal;

/**
 * One answer of an SRU server.
 *
 * @param total how many hits the search has, on all pages
 * @param diagnostics what the server complains of, in its own words
 */
public record SruResponse(int total, List<Entry> entries, List<String> diagnostics) {
  private static final Pattern WEB_PAGE =
      Pattern.compile("(?i)\\s*+(<\\?xml[^>]*>\\s*+)?<(!DOCTYPE\\s+)?html");

  /** Refuses what is no SRU response, or holds records in neither PICA/XML nor PPXML. */
  public static SruResponse read(String name, InputStream in) {
    List<String> totals = new ArrayList<>();
    List<String> diagnostics = new ArrayList<>();
    List<String> parts = new ArrayList<>();
    XmlReader reader =
        new XmlReader(
            false,
            (element, text) -> {
              switch (element) {
                case "numberOfRecords" -> totals.add(text);
                case "uri", "message", "details" -> parts.add(text);
                case "diagnostic" -> {
                  diagnostics.add(String.join(" ", parts).strip());
                  parts.clear();
                }
                default -> {}
              }
            });
    TextInput input = new TextInput(name, in, Optional.empty());
    if (WEB_PAGE.matcher(input.head()).lookingAt()) {
      throw new Refusal("exchange.no-sru", name);
    }
    List<Entry> entries = new ArrayList<>();
    for (RecordBuilder draft = new RecordBuilder(Format.XML);
        reader.read(input, draft);
        draft = new RecordBuilder(Format.XML)) {
      entries.add(draft.toEntry(entries.size() + 1L));
    }
    Optional<Integer> total =
        totals.stream().filter(text -> text.matches("\\d{1,9}")).map(Integer::valueOf).findFirst();
    if (diagnostics.isEmpty() && (total.isEmpty() || (total.get() > 0 && entries.isEmpty()))) {
      throw new Refusal("exchange.no-sru", name);
    }
    return new SruResponse(total.orElse(0), entries, diagnostics);
  }
}
