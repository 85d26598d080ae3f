package picaterm.workstation.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picaterm.pica3.BroughtHeading;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.text.Line;
import picaterm.text.Span;
import picaterm.text.Style;
import picaterm.workstation.session.CatalogAccess;

/**
 * Gives the links in a pasted text or a mask the expansions that their targets have now. These take
 * the place of former expansions, and of no other text.
 */
public record LinkExpansions(CatalogAccess access, PicaRecord before, String recordType) {
  public String renew(String text) {
    return Stream.of(text.split("\n", -1))
        .map(
            line ->
                line.contains("!") && !line.contains(EntryMasks.CURSOR) ? renewLine(line) : line)
        .collect(Collectors.joining("\n"));
  }

  /** A line stays as it is if it would be read differently. */
  private String renewLine(String line) {
    List<Span> spans =
        new ArrayList<>(new DraftLine(access, before, line, recordType).styled().spans());
    for (int i = 0; i + 1 < spans.size(); i++) {
      Optional<String> name =
          spans.get(i).style() == Style.LINK && spans.get(i + 1).text().startsWith("!")
              ? of(access, spans.get(i).text())
              : Optional.empty();
      if (name.isPresent()) {
        if (i + 2 < spans.size() && spans.get(i + 2).style() == Style.EXPANSION) {
          spans.remove(i + 2);
        }
        spans.set(i + 1, Span.plain("!" + name.get() + spans.get(i + 1).text().substring(1)));
      }
    }
    String renewed = new Line(spans).text();
    if (renewed.equals(line)) {
      return line;
    }
    List<Subfield> old = new DraftLine(access, before, line, recordType).subfields();
    return !old.isEmpty()
            && old.equals(new DraftLine(access, before, renewed, recordType).subfields())
        ? renewed
        : line;
  }

  /** The expansion of a record, or of a target that is known from an imported link. */
  public static Optional<String> of(CatalogAccess access, String idn) {
    return access
        .catalog()
        .targets()
        .find(idn)
        .map(target -> access.links().expansion(target, access.catalog().targets()))
        .or(
            () ->
                access
                    .links()
                    .brought(idn, access.catalog().targets())
                    .map(BroughtHeading::expansion));
  }
}
