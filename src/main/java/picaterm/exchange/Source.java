package picaterm.exchange;

import java.util.List;
import java.util.function.IntUnaryOperator;
import picaterm.record.Diagnostic;
import picaterm.record.PicaRecord;
import picaterm.text.internal.Internal;
import picaterm.validation.Finding;

/** A record as it stood in its file: its text, the fields that could be read, and their places. */
public final class Source {
  /**
   * Where a field stands.
   *
   * @param column gives the column of a subfield's value, or for -1 of the field
   */
  @Internal
  public record Origin(int line, IntUnaryOperator column) {}

  private final PicaRecord readable;
  private final List<Origin> origins;
  private final List<String> lines;
  private final int firstLine;
  private final Format format;

  @Internal
  public Source(
      PicaRecord readable, List<Origin> origins, List<String> lines, int firstLine, Format format) {
    this.format = format;
    this.readable = readable;
    this.origins = origins;
    this.lines = lines;
    this.firstLine = firstLine;
  }

  /** All the fields of a sound record; of a broken one, those that have no fault. */
  public PicaRecord readable() {
    return readable;
  }

  /** A finding on {@link #readable} as a fault at its place in the file. */
  public Diagnostic locate(Finding finding) {
    Origin origin =
        finding.field() < 0 ? new Origin(firstLine, subfield -> 1) : origins.get(finding.field());
    return new Diagnostic(
        finding.severity(),
        origin.line(),
        origin.column().applyAsInt(finding.subfield()) + finding.offset(),
        finding.message());
  }

  /** The record as it stood, ready to be followed by the next; from XML or JSON, in PICA Plain. */
  public String text() {
    String text = String.join("\n", lines).replaceAll("\\p{Cs}", "\uFFFD");
    return format.framing().enclose(text);
  }
}
