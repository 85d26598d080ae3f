package picaterm.exchange;

import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import picaterm.directory.Directories;
import picaterm.exchange.io.RecordBuilder;
import picaterm.exchange.marc.MarcConverter;
import picaterm.exchange.xml.Envelope;
import picaterm.exchange.xml.SruHits;
import picaterm.exchange.xml.XmlReader;
import picaterm.marc.Agency;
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

  /**
   * Refuses what is no SRU response, or holds records in none of PICA/XML, PPXML and MARCXML.
   *
   * <p>An entry's number is its {@code recordPosition}, if the server gives one. A diagnostic in
   * the place of a hit is a refused entry, and holdings that follow their title are its copies.
   */
  public static SruResponse read(String name, InputStream in) {
    TextInput input = new TextInput(name, in, Optional.empty());
    if (WEB_PAGE.matcher(input.head()).lookingAt()) {
      throw new Refusal("exchange.no-sru", name);
    }
    SruHits hits = new SruHits();
    Envelope envelope = new Envelope(hits);
    XmlReader reader =
        new XmlReader(
            Format.XML, new MarcConverter(Directories.standard(), Agency.UNNAMED), envelope);
    for (RecordBuilder draft = new RecordBuilder(Format.XML);
        reader.readNext(input, draft);
        draft = new RecordBuilder(Format.XML)) {
      hits.add(draft.toEntry(0));
    }
    List<Entry> entries = hits.entries();
    Optional<Integer> total = hits.total();
    if (envelope.diagnostics().isEmpty()
        && (total.isEmpty() || (total.get() > 0 && entries.isEmpty()))) {
      throw new Refusal("exchange.no-sru", name);
    }
    return new SruResponse(total.orElse(0), entries, envelope.diagnostics());
  }
}
