package picaterm.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntUnaryOperator;
import picaterm.exchange.io.Conversion;
import picaterm.exchange.io.Original;
import picaterm.exchange.io.TableRow;
import picaterm.record.Diagnostic;
import picaterm.record.PicaRecord;
import picaterm.text.Unicode;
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
  private final Optional<Original> original;
  private final Optional<Conversion> conversion;
  private final Optional<TableRow> row;

  @Internal
  public Source(
      PicaRecord readable,
      List<Origin> origins,
      List<String> lines,
      int firstLine,
      Format format,
      Optional<Original> original,
      Optional<Conversion> conversion,
      Optional<TableRow> row) {
    this.row = row;
    this.original = original;
    this.conversion = conversion;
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
        finding.field() < 0
            ? new Origin(firstLine, subfield -> row.map(TableRow::noColumn).orElse(0) + 1)
            : origins.get(finding.field());
    return new Diagnostic(
        finding.severity(),
        origin.line(),
        origin.column().applyAsInt(finding.subfield()) + (row.isPresent() ? 0 : finding.offset()),
        finding.message());
  }

  /**
   * The record as it stood, ready to be followed by the next; PICA from XML or JSON, in PICA Plain.
   */
  public String text() {
    if (original.isPresent()) {
      return new String(original.get().bytes(), UTF_8);
    }
    String text = Unicode.wellFormed(String.join("\n", lines));
    return format.framing().enclose(text);
  }

  /** The same as bytes, which for MARC need not be UTF-8. */
  @Internal
  public Original original() {
    return original.orElseGet(() -> Original.of(text()));
  }

  /** Present for a sound record that did not come as PICA. */
  @Internal
  public Optional<Conversion> conversion() {
    return conversion;
  }

  /** Present for a row of a table, sound or broken. */
  @Internal
  public Optional<TableRow> row() {
    return row;
  }

  /** Whether it stood as PICA3, where nothing marks the end of a link's expansion. */
  @Internal
  public boolean isPica3() {
    return format == Format.PICA3;
  }

  /** Whether it is a record of holdings, whose title is another record. */
  @Internal
  public boolean isHoldings() {
    return conversion.filter(Conversion::holdings).isPresent();
  }

  /** How many bytes come before it, in a format without lines. */
  OptionalLong offset() {
    return original.map(Original::offset).orElse(OptionalLong.empty());
  }
}
