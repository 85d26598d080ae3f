package picaterm.pica3;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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

  private record Numbered(Field field, Optional<FieldDefinition> definition, String rank) {}

  private final Directory directory;
  private final Links links;
  private final LinkTargets targets;

  private final boolean whole;
  private final Function<String, Optional<String>> present;

  RecordDisplay(Directory directory, Links links, LinkTargets targets, boolean whole) {
    this.whole = whole;
    this.directory = directory;
    this.links = links;
    this.targets = targets;
    present = idn -> links.present(idn, targets);
  }

  /** The same with the stamps and the record's number as lines, where downloads have them. */
  RecordDisplay withSystemFields() {
    return new RecordDisplay(directory, links, targets, directory.numbersSystemFields());
  }

  /** The fields as they are shown: composed, so that equal text compares equal. */
  static Field composed(Field field) {
    List<Subfield> subfields = field.subfields();
    List<Subfield> changed = null;
    for (int i = 0; i < subfields.size(); i++) {
      String value = Unicode.nfc(subfields.get(i).value());
      if (!value.equals(subfields.get(i).value())) {
        changed = changed == null ? new ArrayList<>(subfields) : changed;
        changed.set(i, new Subfield(subfields.get(i).code(), value));
      }
    }
    return changed == null ? field : new Field(field.tag(), changed);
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
    List<Line> styled = new ArrayList<>();
    for (ShownLine line : lines(record, opening)) {
      styled.add(line.styled().get());
    }
    return styled;
  }

  List<ShownLine> lines(PicaRecord record, Opening opening) {
    List<ShownLine> lines = new ArrayList<>(record.fields().size());
    List<Field> title = new ArrayList<>(record.fields().size());
    for (Field field : record.titleFields()) {
      if (whole || !SystemFields.RECORD_HEADER.contains(field)) {
        title.add(field);
      }
    }
    addByNumber(title, lines);
    for (Holding holding : record.holdings()) {
      addHolding(holding, opening, lines);
    }
    return lines;
  }

  private void addHolding(Holding holding, Opening opening, List<ShownLine> lines) {
    if (opening == Opening.HEADING) {
      lines.add(ShownLine.of("[ILN " + Unicode.printable(holding.iln()) + "]", Style.FAINT));
    }
    List<Field> local = new ArrayList<>();
    for (Field field : holding.localFields()) {
      if (!field.is(Holding.OPENER)) {
        local.add(field);
      } else if (opening == Opening.FIELD) {
        lines.add(picaPlusLine(field));
      }
    }
    addByNumber(local, lines);
    for (Copy copy : holding.copies()) {
      addCopy(copy, lines);
    }
  }

  Line picaPlus(Field field) {
    return picaPlusLine(field).styled().get();
  }

  private void addCopy(Copy copy, List<ShownLine> lines) {
    Optional<FieldDefinition> head = directory.copyHead(copy.number());
    if (head.isEmpty()) {
      copy.fields().forEach(field -> lines.add(picaPlusLine(field)));
      return;
    }
    // Even a copy without 208@ needs a line that tells which copy the following fields are.
    if (copy.fields().stream().noneMatch(field -> field.tag().sameAs(head.get().tag()))) {
      lines.add(ShownLine.of(head.get().number(), Style.NUMBER));
    }
    addByNumber(copy.fields(), lines);
  }

  private void addByNumber(List<Field> fields, List<ShownLine> lines) {
    boolean epnLast = directory.numbersSystemFields();
    List<Numbered> numbered = new ArrayList<>(fields.size());
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      Optional<FieldDefinition> definition = directory.of(field);
      // A copy begins with its head line. At K10plus it ends with its EPN.
      String rank =
          definition.isEmpty()
              ? "~"
              : definition.get().opensCopy() ? "" : definition.get().number();
      insert(
          new Numbered(field, definition, epnLast && field.is(CopyFields.EPN) ? "~~" : rank),
          numbered);
    }

    for (Numbered each : numbered) {
      Optional<ShownLine> line =
          each.definition().isEmpty()
              ? Optional.empty()
              : pica3(each.definition().get(), each.field());
      lines.add(line.isPresent() ? line.get() : picaPlusLine(each.field()));
    }
  }

  /** After those of the same rank. */
  private static void insert(Numbered field, List<Numbered> sorted) {
    int low = 0;
    int high = sorted.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted.get(middle).rank().compareTo(field.rank()) <= 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    sorted.add(low, field);
  }

  private Optional<ShownLine> pica3(FieldDefinition definition, Field field) {
    LinkedField linked = LinkedField.of(directory, field);
    Field shown = expanded(linked, expansion(linked).stripTrailing());
    return Pica3Writer.write(definition, shown, present);
  }

  /** The target's as it is now, else the one that the link brought. */
  private String expansion(LinkedField linked) {
    return linked.link() < 0 ? "" : linked.target().flatMap(present).orElseGet(linked::text);
  }

  private Field expanded(LinkedField linked, String expansion) {
    // Without a $8 between them, own subfields after the link might be read as an expansion.
    boolean needed =
        !expansion.isEmpty()
            || (linked.link() >= 0
                && !LinkedField.of(directory, linked.own()).own().equals(linked.own()));
    return composed(needed ? linked.withText(expansion) : linked.own());
  }

  private ShownLine picaPlusLine(Field field) {
    LinkedField linked = LinkedField.of(directory, field);
    String text = PicaPlusLine.write(expanded(linked, expansion(linked)));
    return new ShownLine(text, () -> PicaPlusLine.parse(new ScannedLine(text)).styled());
  }
}
