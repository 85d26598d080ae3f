package picaterm.exchange.download;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import picaterm.directory.Directory;
import picaterm.exchange.Surroundings;
import picaterm.exchange.io.FormatWriter;
import picaterm.exchange.io.Separators;
import picaterm.pica3.LinkTargets;
import picaterm.pica3.Links;
import picaterm.pica3.Notation;
import picaterm.pica3.Pica3;
import picaterm.pica3.SetLine;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.record.internal.Subfields;
import picaterm.record.internal.SystemFields;
import picaterm.text.Unicode;
import picaterm.text.internal.SizeLimits;

/**
 * Download files in the DNB's layout, so that scripts which were written for WinIBW's read them.
 */
public final class DownloadWriter implements FormatWriter {
  /** A longer record goes without its targets' headings, which could put it over the limits. */
  private static final int LONGEST_EXPANDED = SizeLimits.CHARACTERS / 4;

  private final Notation notation;
  private final Surroundings surroundings;
  private final Pica3 pica3;
  private final Links links;
  private int position;

  public DownloadWriter(Notation notation, Surroundings surroundings) {
    this.notation = notation;
    this.surroundings = surroundings;
    pica3 = new Pica3(surroundings.directories());
    links = new Links(surroundings.directories());
  }

  @Override
  public boolean carries(int codePoint) {
    return notation == Notation.PICA3
        || (codePoint != 'ƒ' && codePoint != '\r' && !Separators.isStructure(codePoint));
  }

  @Override
  public String write(PicaRecord record) {
    return heading(record) + lines(record);
  }

  @Override
  public byte[] encode(PicaRecord record) {
    return lines(record).getBytes(UTF_8);
  }

  @Override
  public String heading(PicaRecord record) {
    position++;
    int size = Math.max(position, surroundings.total());
    return new SetLine(surroundings.set(), size, position, record.idn().orElse("")).forFile()
        + "\n\n";
  }

  @Override
  public Optional<Supplier<FormatWriter>> twins() {
    return Optional.of(() -> new DownloadWriter(notation, surroundings));
  }

  private String lines(PicaRecord record) {
    String text = lines(record, surroundings.targets());
    return text.length() > LONGEST_EXPANDED ? lines(record, LinkTargets.NONE) : text;
  }

  private String lines(PicaRecord record, LinkTargets targets) {
    StringBuilder text = new StringBuilder(2048);
    if (notation == Notation.PICA_PLUS) {
      Directory directory = surroundings.directories().forType(record.type());
      record
          .fields()
          .forEach(field -> text.append(line(expanded(directory, field, targets))).append('\n'));
    } else {
      if (SystemFields.STAMPS.first(record).isPresent()) {
        // At K10plus the fields follow this line directly.
        boolean close = surroundings.directories().forType(record.type()).numbersSystemFields();
        text.append(pica3.stampLine(record)).append(close ? "\n" : "  \n\n");
      }
      pica3.appendForFile(record, targets, text);
    }
    return text.append("\n\n").toString();
  }

  /** A link that brought no expansion gets its target's, as the real system would send it. */
  private Field expanded(Directory directory, Field field, LinkTargets targets) {
    String expansion =
        links.own(directory, field).equals(field) ? links.expansion(directory, field, targets) : "";
    if (expansion.isEmpty() || field.value('8').isPresent()) {
      return field;
    }
    List<Subfield> subfields = new ArrayList<>(field.subfields());
    subfields.add(Subfields.indexOf(subfields, '9') + 1, new Subfield('8', expansion));
    return new Field(field.tag(), subfields);
  }

  private static String line(Field field) {
    StringBuilder line = new StringBuilder().append(field.tag()).append(' ');
    field
        .subfields()
        .forEach(
            subfield ->
                line.append('ƒ').append(subfield.code()).append(Unicode.nfc(subfield.value())));
    return line.toString();
  }
}
