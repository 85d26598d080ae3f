package picaterm.workstation.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import picaterm.directory.FieldDefinition;
import picaterm.pica3.Notation;
import picaterm.pica3.TypedField;
import picaterm.record.Field;
import picaterm.record.Level;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.record.Tag;
import picaterm.record.internal.CopyFields;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.SystemFields;
import picaterm.search.Queries;
import picaterm.text.Line;
import picaterm.text.Message;
import picaterm.text.Span;
import picaterm.text.Style;
import picaterm.workstation.session.CatalogAccess;

/**
 * One line of a draft, parsed so that a picker can change a subfield and write the line again.
 *
 * @param before the record as it was when the editor opened
 */
public record DraftLine(CatalogAccess access, PicaRecord before, String text, String recordType) {
  private static final String MARKER_AT_END = "(\\$\\w|/[13]|[;,]) *$";

  /** A copy's field is read and shown only below a head line. */
  private static final Field COPY_HEAD = Field.of(CopyFields.HEAD + "/01", 'b', "x");

  /** The field that the line's number names. */
  public Optional<FieldDefinition> definition() {
    return access.directory(recordType).byNumber(text.strip().split("\\h", 2)[0]);
  }

  /** With only a real expansion styled as one, and other text after the link faint. */
  public Line styled() {

    return access
        .pica3()
        .highlightDraft(text, access.directory(recordType), before, access.catalog().targets());
  }

  public boolean has(Style style) {
    return styled().spans().stream().anyMatch(span -> span.style() == style);
  }

  /** Quotes this line if it has a word that the new text lacks. Expansions do not count. */
  public Optional<Message> replacedBy(String replacement) {
    String kept = Queries.folded(replacement);
    return styled().spans().stream()
            .filter(span -> span.style() != Style.EXPANSION && span.style() != Style.CONTROL)
            .flatMap(span -> words(span.text()).stream())
            .allMatch(kept::contains)
        ? Optional.empty()
        : Optional.of(Message.of("workstation.line-replaced", text.strip()));
  }

  private static List<String> words(String text) {
    return List.of(Queries.folded(text).split("[^\\p{L}\\p{N}]+", -1));
  }

  /**
   * What the line holds so far, without a marker at its end and without the counter of a copy's
   * field; nothing if it cannot be read.
   */
  List<Subfield> subfields() {
    String complete = text.replaceFirst(MARKER_AT_END, "");
    boolean inCopy = definition().filter(DraftLine::followsCopyHead).isPresent();
    boolean counted = definition().filter(each -> !each.counter().isEmpty()).isPresent();
    String lines = inCopy ? COPY_HEAD + "\n" + complete : complete;
    return access.pica3().read(lines, shell(), access.catalog().targets()).fields().stream()
        .map(TypedField::field)
        .skip(inCopy ? 1 : 0)
        .map(field -> access.links().own(access.directory(recordType), field))
        .flatMap(field -> field.subfields().stream())
        .filter(subfield -> !(counted && subfield.code() == 'x'))
        .toList();
  }

  private static boolean followsCopyHead(FieldDefinition definition) {
    return definition.tag().level() == Level.COPY && !definition.opensCopy();
  }

  /**
   * The line of this field with these subfields, with its link expanded. Text that stood after the
   * old link stands after the new one.
   */
  String with(FieldDefinition definition, List<Subfield> subfields) {
    Field field = field(definition, subfields);
    PicaRecord around = followsCopyHead(definition) ? shell().with(COPY_HEAD) : shell();
    List<Line> lines =
        access.pica3().show(around.with(field), Notation.PICA3, access.catalog().targets());
    String other =
        styled().spans().stream()
            .filter(
                span -> span.style() == Style.FAINT && definition().equals(Optional.of(definition)))
            .map(Span::text)
            .collect(Collectors.joining())
            .replaceFirst(MARKER_AT_END, "");
    return lines.stream()
        .filter(line -> line.text().startsWith(definition.number() + " "))
        .findFirst()
        .map(
            line ->
                line.spans().stream()
                    .map(span -> span.text() + (span.style() == Style.EXPANSION ? other : ""))
                    .collect(Collectors.joining()))
        .orElse(field.toString());
  }

  /** The field of these subfields, with the heading of a target that is known from a link. */
  Field field(FieldDefinition definition, List<Subfield> subfields) {
    List<Subfield> all = new ArrayList<>(subfields);
    if (!definition.counter().isEmpty()) {
      all.add(new Subfield('x', definition.counter()));
    }
    Tag tag = followsCopyHead(definition) ? definition.tag().withNumber(1) : definition.tag();
    return access
        .links()
        .withBrought(access.directory(recordType), new Field(tag, all), access.catalog().targets());
  }

  /** A record of this type and nothing else, so that the right directory applies. */
  private PicaRecord shell() {
    return new PicaRecord(
        List.of(SystemFields.type(recordType.isEmpty() ? RecordType.MONOGRAPH : recordType)));
  }
}
