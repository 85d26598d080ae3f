package picaterm.pica3;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.record.Copy;
import picaterm.record.Field;
import picaterm.record.Holding;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.record.internal.CopyFields;
import picaterm.record.internal.SystemFields;
import picaterm.text.Line;
import picaterm.text.Style;
import picaterm.text.Unicode;

/** Lays a record out as lines. */
final class RecordDisplay {

  private record Numbered(Field field, Optional<FieldDefinition> definition) {
    /** A copy begins with its head line. At K10plus it ends with its EPN. */
    String rank(boolean epnLast) {
      if (epnLast && field.is(CopyFields.EPN)) {
        return "~~";
      }
      return definition.map(each -> each.opensCopy() ? "" : each.number()).orElse("~");
    }
  }

  private final Directory directory;
  private final Links links;
  private final LinkTargets targets;

  private final boolean whole;

  RecordDisplay(Directory directory, Links links, LinkTargets targets, boolean whole) {
    this.whole = whole;
    this.directory = directory;
    this.links = links;
    this.targets = targets;
  }

  /** The same with the stamps and the record's number as lines, where downloads have them. */
  RecordDisplay withSystemFields() {
    return new RecordDisplay(directory, links, targets, directory.numbersSystemFields());
  }

  /** The fields as they are shown: composed, so that equal text compares equal. */
  static Field composed(Field field) {
    return new Field(
        field.tag(),
        field.subfields().stream()
            .map(each -> new Subfield(each.code(), Unicode.nfc(each.value())))
            .toList());
  }

  /** What stands above a library's block. */
  enum Opening {
    NOTHING,
    HEADING,
    /**
     * The block's 101@ itself. A file needs it, since it has no user whose library could be
     * assumed.
     */
    FIELD
  }

  List<Line> pica3(PicaRecord record, Opening opening) {
    List<Line> lines = new ArrayList<>();
    addByNumber(
        record.titleFields().stream()
            .filter(field -> whole || !SystemFields.RECORD_HEADER.contains(field))
            .toList(),
        lines);
    for (Holding holding : record.holdings()) {
      if (opening == Opening.FIELD) {
        holding.fields().stream()
            .filter(field -> field.is(Holding.OPENER))
            .forEach(field -> lines.add(picaPlus(field)));
      } else if (opening == Opening.HEADING) {
        lines.add(Line.of("[ILN " + Unicode.printable(holding.iln()) + "]", Style.FAINT));
      }
      addByNumber(
          holding.localFields().stream().filter(field -> !field.is(Holding.OPENER)).toList(),
          lines);
      holding.copies().forEach(copy -> addCopy(copy, lines));
    }
    return lines;
  }

  Line picaPlus(Field field) {
    LinkedField linked = LinkedField.of(directory, field);
    return picaPlusLine(expanded(linked, live(linked).orElseGet(linked::text)));
  }

  private void addCopy(Copy copy, List<Line> lines) {
    Optional<FieldDefinition> head = directory.copyHead(copy.number());
    if (head.isEmpty()) {
      copy.fields().forEach(field -> lines.add(picaPlus(field)));
      return;
    }
    // Even a copy without 208@ needs a line that tells which copy the following fields are.
    if (copy.fields().stream().noneMatch(field -> field.tag().sameAs(head.get().tag()))) {
      lines.add(Line.of(head.get().number(), Style.NUMBER));
    }
    addByNumber(copy.fields(), lines);
  }

  private void addByNumber(List<Field> fields, List<Line> lines) {
    fields.stream()
        .map(field -> new Numbered(field, directory.of(field)))
        .sorted(Comparator.comparing(each -> each.rank(directory.numbersSystemFields())))
        .forEach(
            each ->
                lines.add(
                    each.definition()
                        .flatMap(definition -> pica3(definition, each.field()))
                        .orElseGet(() -> picaPlus(each.field()))));
  }

  private Optional<Line> pica3(FieldDefinition definition, Field field) {
    LinkedField linked = LinkedField.of(directory, field);

    Field shown = expanded(linked, live(linked).orElseGet(linked::text).stripTrailing());
    return Pica3Writer.write(definition, shown, idn -> links.present(idn, targets));
  }

  private Optional<String> live(LinkedField linked) {
    return linked.target().flatMap(idn -> links.present(idn, targets));
  }

  private Field expanded(LinkedField linked, String expansion) {
    // Without a $8 between them, own subfields after the link might be read as an expansion.
    boolean needed =
        !expansion.isEmpty()
            || (linked.link() >= 0
                && !LinkedField.of(directory, linked.own()).own().equals(linked.own()));
    return composed(needed ? linked.withText(expansion) : linked.own());
  }

  private static Line picaPlusLine(Field field) {
    return PicaPlusLine.parse(new ScannedLine(PicaPlusLine.write(field))).styled();
  }
}
