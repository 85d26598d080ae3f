package picaterm.exchange.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picaterm.exchange.Entry;
import picaterm.exchange.io.TitleWithHoldings;

/**
 * Makes one entry of each hit of an SRU response. A hit in {@code MARC21plus-xml} is a title with
 * its holdings, which become its copies, or with the authority records that it links to.
 */
public final class SruHits implements Envelope.Listener {
  private final List<Entry> entries = new ArrayList<>();
  private final List<Entry> ofHit = new ArrayList<>();
  private Optional<Integer> total = Optional.empty();
  private Optional<Integer> position = Optional.empty();

  public void add(Entry entry) {
    ofHit.add(entry);
  }

  @Override
  public void ended(String element, String text) {
    switch (element) {
      case "numberOfRecords" -> total = total.or(() -> number(text));
      case "recordPosition" -> position = number(text);
      case "record" -> endHit();
      default -> {}
    }
  }

  public Optional<Integer> total() {
    return total;
  }

  public List<Entry> entries() {
    endHit();
    return entries;
  }

  private void endHit() {
    if (!ofHit.isEmpty()) {
      Entry first = ofHit.get(0);
      Optional<TitleWithHoldings> title = TitleWithHoldings.of(first);
      title.ifPresent(joined -> ofHit.forEach(joined::join));
      long next = entries.isEmpty() ? 1 : entries.get(entries.size() - 1).number() + 1;
      entries.add(
          new Entry(
              position.map(Long::valueOf).orElse(next),
              first.line(),
              first.idn(),
              title.map(TitleWithHoldings::record).or(first::record),
              first.faults(),
              first.source()));
    }
    ofHit.clear();
    position = Optional.empty();
  }

  private static Optional<Integer> number(String text) {
    return text.matches("\\d{1,9}") ? Optional.of(Integer.valueOf(text)) : Optional.empty();
  }
}
