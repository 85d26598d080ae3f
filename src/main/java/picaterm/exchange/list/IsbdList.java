package picaterm.exchange.list;

import java.util.List;
import java.util.stream.Collectors;
import picaterm.exchange.Surroundings;
import picaterm.exchange.io.FormatWriter;
import picaterm.isbd.Isbd;
import picaterm.pica3.LinkTargets;
import picaterm.pica3.Links;
import picaterm.record.PicaRecord;
import picaterm.record.internal.RecordType;
import picaterm.text.Line;
import picaterm.text.Unicode;

/** A list to read: each record as its ISBD entry, with a blank line between them. */
public final class IsbdList implements FormatWriter {
  private final Isbd isbd;
  private final Links links;
  private final LinkTargets targets;

  public IsbdList(Surroundings surroundings) {
    links = new Links(surroundings.directories());
    targets = surroundings.targets();
    isbd = new Isbd(surroundings.directories(), surroundings.targets(), surroundings.language());
  }

  @Override
  public String write(PicaRecord record) {
    if (record.isAuthority()) {
      return Unicode.printable(links.expansion(record, targets)) + "\n";
    }
    List<Line> lines =
        isbd.withMainEntry(record).stream().filter(line -> !line.text().isEmpty()).toList();
    String entry =
        lines.stream()
            .map(line -> Unicode.printable(line.text()) + "\n")
            .collect(Collectors.joining());
    RecordType type = RecordType.of(record);
    if (!type.groupsItems()) {
      return entry;
    }
    // In a finding aid the Nachlass and its headings stand out from the items.
    String rule = type.isHeading() ? "-" : "=";
    return rule.repeat(72) + "\n" + entry + rule.repeat(72) + "\n";
  }

  @Override
  public String separator() {
    return "\n";
  }
}
