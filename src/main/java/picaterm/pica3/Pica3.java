package picaterm.pica3;

import java.util.List;
import java.util.Optional;
import picaterm.directory.Directories;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.pica3.RecordDisplay.Opening;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.record.Tag;
import picaterm.record.internal.SystemFields;
import picaterm.text.Line;
import picaterm.text.Unicode;
import picaterm.text.internal.Digits;
import picaterm.text.internal.Internal;

/**
 * Shows records as lines and reads lines as fields. What is shown reads back as the same fields.
 */
public final class Pica3 {

  private final Directories directories;
  private final Links links;

  public Pica3(Directories directories) {
    this.directories = directories;
    this.links = new Links(directories);
  }

  /** The record type that a text names in 0500, 005 or 002@, or "". */
  public static String typeOf(String text) {
    return TextReader.typeOf(text);
  }

  /**
   * A styled line in NFC for each field.
   *
   * <p>PICA3 has the title fields by number, without the stamps, the IDN and the hidden fields;
   * then each library's block, headed {@code [ILN 2]} if there are several. PICA+ has every field
   * in its stored order.
   */
  public List<Line> show(PicaRecord record, Notation notation, LinkTargets targets) {
    RecordDisplay display = display(record, targets);
    return notation == Notation.PICA3
        ? display.pica3(record, record.holdings().size() > 1 ? Opening.HEADING : Opening.NOTHING)
        : record.fields().stream().map(display::picaPlus).toList();
  }

  /** The PICA3 lines for a file. Unlike on the screen, each library's block keeps its 101@. */
  public List<Line> showForFile(PicaRecord record, LinkTargets targets) {
    return display(record, targets).withSystemFields().pica3(record, Opening.FIELD);
  }

  /** The text of the same lines, each ended. */
  @Internal
  public void appendForFile(PicaRecord record, LinkTargets targets, StringBuilder text) {
    for (ShownLine line :
        display(record, targets).withSystemFields().lines(record, Opening.FIELD)) {
      text.append(line.text()).append('\n');
    }
  }

  /** The PICA3 lines with a heading above each library's block, even a single one. */
  public List<Line> showWithLibraries(PicaRecord record, LinkTargets targets) {
    return display(record, targets).pica3(record, Opening.HEADING);
  }

  /** The PICA3 lines with the system's fields too, where the directory shows them in downloads. */
  @Internal
  public List<Line> showWhole(PicaRecord record, boolean withLibraries, LinkTargets targets) {
    return display(record, targets)
        .withSystemFields()
        .pica3(record, withLibraries ? Opening.HEADING : Opening.NOTHING);
  }

  /** The line with the three stamps that stands above the fields. */
  public String stampLine(PicaRecord record) {
    String time =
        SystemFields.timeOfChange(record).map(value -> " " + withoutFraction(value)).orElse("");
    return Unicode.printable(
        "Eingabe: "
            + SystemFields.stamp(record, SystemFields.ENTERED)
            + " Änderung: "
            + SystemFields.stamp(record, SystemFields.CHANGED)
            + time
            + " Status: "
            + SystemFields.stamp(record, SystemFields.STATUS_CHANGED));
  }

  /**
   * Reads the editor's text, in which PICA3 and PICA+ lines may mix.
   *
   * <p>A line that says what a field of {@code before} says gives back that field byte for byte.
   * Other text is decomposed (NFD). The text after a link is not stored, and is quoted in a warning
   * unless it is a real expansion. A link that {@code before} had keeps the expansion that it
   * brought.
   */
  public Reading read(String text, PicaRecord before, LinkTargets targets) {
    return new TextReader(directories, text, before, targets, false).read();
  }

  /**
   * Reads one record's lines from a file, which needs no catalogue: values stay as they are, the
   * text after a link becomes $8, and {@code [ILN 2]} becomes 101@.
   */
  public Reading readFromFile(String text) {
    return new TextReader(directories, text, PicaRecord.EMPTY, LinkTargets.NONE, true).read();
  }

  /**
   * Styles a line of a draft of {@code before}, however unfinished, and leaves its text as it is.
   * Only a real expansion is styled as one; other text in its place is faint.
   */
  @Internal
  public Line highlightDraft(
      String line, Directory directory, PicaRecord before, LinkTargets targets) {
    KnownExpansions known = new KnownExpansions(directories, targets, before);
    ScannedLine scanned = new ScannedLine(line);
    Optional<Tag> tag = directory.picaPlusTag(scanned.number());
    Optional<FieldDefinition> field;
    if (tag.isPresent()) {
      List<Subfield> subfields = PicaPlusLine.parse(scanned).subfields();
      field =
          subfields.isEmpty() ? Optional.empty() : directory.of(new Field(tag.get(), subfields));
    } else {
      field = directory.byNumber(scanned.number());
      if (field.isEmpty()) {
        return Line.plain(line);
      }
      Pica3Parser.parse(scanned, field.get(), known);
    }
    return DraftStyling.of(
        scanned.styled(), field.filter(FieldDefinition::expands).isPresent(), known);
  }

  /** Styles a line, however unfinished, and takes whatever follows a link for its expansion. */
  public Line highlight(String line, Directory directory, LinkTargets targets) {
    ScannedLine scanned = new ScannedLine(line);
    if (directory.picaPlusTag(scanned.number()).isPresent()) {
      return PicaPlusLine.parse(scanned).styled();
    }
    return directory
        .byNumber(scanned.number())
        .map(
            field -> Pica3Parser.parse(scanned, field, idn -> links.present(idn, targets)).styled())
        .orElseGet(() -> Line.plain(line));
  }

  private RecordDisplay display(PicaRecord record, LinkTargets targets) {
    return new RecordDisplay(
        directories.forType(record.type()), links, targets, /* whole= */ false);
  }

  private static String withoutFraction(String time) {
    int dot = time.lastIndexOf('.');
    return dot >= 0 && Digits.standAt(time, dot + 1, time.length() - dot - 1)
        ? time.substring(0, dot)
        : time;
  }
}
