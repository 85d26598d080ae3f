package picaterm.exchange.html;

import java.util.List;
import java.util.stream.Stream;
import picaterm.exchange.Surroundings;
import picaterm.exchange.findingaid.ArchivalUnit;
import picaterm.exchange.findingaid.UnitReader;
import picaterm.isbd.Isbd;
import picaterm.record.Filing;
import picaterm.record.PicaRecord;
import picaterm.record.internal.CopyFields;
import picaterm.record.internal.TitleFields;
import picaterm.text.Line;
import picaterm.text.Span;
import picaterm.text.Style;

/**
 * What a list and a card say of a record.
 *
 * @param heading the main entry, or an authority record's name; may be empty
 * @param paragraphs the title in its original script, and the ISBD description
 */
record PrintedEntry(String idn, String heading, List<String> paragraphs, List<String> shelfmarks) {
  static PrintedEntry of(PicaRecord record, Surroundings around) {
    String idn = record.idn().orElse("");
    if (record.isAuthority()) {
      ArchivalUnit unit = new UnitReader(around).read(record);
      return new PrintedEntry(idn, unit.title(), List.of(), List.of());
    }
    List<Line> lines =
        new Isbd(around.directories(), around.targets(), around.language())
            .withMainEntry(new PicaRecord(record.titleFields()));
    boolean headed =
        !lines.isEmpty()
            && lines.get(0).spans().stream().map(Span::style).anyMatch(Style.HEADING::equals);
    List<String> description = lines.stream().skip(headed ? 1 : 0).map(Line::text).toList();
    Stream<String> originalScript =
        record.fields(TitleFields.TITLE).stream()
            .filter(title -> !title.value('U').orElse("Latn").equals("Latn"))
            .flatMap(title -> title.value('a').stream())
            .map(Filing::shown)
            .filter(title -> description.stream().noneMatch(text -> text.contains(title)));
    return new PrintedEntry(
        idn,
        headed ? lines.get(0).text() : "",
        Stream.concat(originalScript, description.stream()).toList(),
        CopyFields.shelfmarks(record).distinct().toList());
  }
}
