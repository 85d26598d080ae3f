package picaterm.workstation;

import java.util.List;
import java.util.Optional;
import picaterm.directory.FieldDefinition;
import picaterm.pica3.Notation;
import picaterm.pica3.TypedField;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.text.Line;

/** One line of a draft, taken apart so that a helper can change a subfield and write it again. */
record DraftLine(Session session, String text, String recordType) {
  /** The field that the line's number names. */
  Optional<FieldDefinition> definition() {
    return session.directory(recordType).byNumber(text.strip().split(" ", 2)[0]);
  }

  /** What the line holds so far, without a marker at its end; nothing if it cannot be read. */
  List<Subfield> subfields() {
    String complete = text.replaceFirst("(\\$\\w|/[13]|[;,]) *$", "");
    return session.pica3().read(complete, shell(), session.catalog().targets()).fields().stream()
        .map(TypedField::field)
        .flatMap(field -> field.subfields().stream())
        .toList();
  }

  /** The line of this field with these subfields, with its link expanded. */
  String with(FieldDefinition definition, List<Subfield> subfields) {
    Field field = new Field(definition.tag(), subfields);
    List<Line> lines =
        session.pica3().show(shell().with(field), Notation.PICA3, session.catalog().targets());
    return lines.stream()
        .map(Line::text)
        .filter(line -> line.startsWith(definition.number() + " "))
        .findFirst()
        .orElse(field.toString());
  }

  /** A record of this type and nothing else, so that the right directory applies. */
  private PicaRecord shell() {
    return new PicaRecord(List.of(Field.of("002@", '0', recordType.isEmpty() ? "Aa" : recordType)));
  }
}
