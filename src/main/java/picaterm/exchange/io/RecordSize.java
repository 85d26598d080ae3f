package picaterm.exchange.io;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import picaterm.directory.Directories;
import picaterm.exchange.Format;
import picaterm.exchange.Surroundings;
import picaterm.exchange.Table;
import picaterm.exchange.TextInput;
import picaterm.marc.Agency;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.record.internal.SystemFields;
import picaterm.text.Language;
import picaterm.text.Message;
import picaterm.text.internal.SizeLimits;

/**
 * Whether a record, once written, is within the limits of the readers. That depends on the format:
 * two million dollar signs fit into normalized PICA+, but not into Plain, which doubles them.
 */
public final class RecordSize {
  /** No format writes more than this many characters for one character of a record. */
  private static final int GREATEST_GROWTH = 32;

  /** What an import adds to a record that lacks it, at its usual length. */
  private static final List<Field> ADDED =
      List.of(
          Field.of(SystemFields.ENTERED, '0', "0000:00-00-00"),
          Field.of(SystemFields.CHANGED, '0', "0000:00-00-00").and('t', "00:00:00.000"),
          Field.of(SystemFields.STATUS_CHANGED, '0', "0000:00-00-00"),
          SystemFields.idn("0000000000"));

  private RecordSize() {}

  /** Whether a record or text of this length fits every format, and need not be measured. */
  public static boolean isSmall(long length) {
    return length < SizeLimits.CHARACTERS / GREATEST_GROWTH;
  }

  /** About how many characters the record has as PICA+. */
  public static long length(PicaRecord record) {
    long length = 0;
    for (Field field : record.fields()) {
      length += length(field);
    }
    return length;
  }

  /** The first limit that the record is over, with its stamps and IDN, in any PICA format. */
  public static Optional<Message> excess(PicaRecord record, Directories directories) {
    if (isSmall(length(record))) {
      return Optional.empty();
    }
    PicaRecord stamped = stamped(record);
    Surroundings around = Surroundings.withoutCatalog(directories, Language.GERMAN);
    return Arrays.stream(Format.values())
        .filter(Format::isPica)
        .flatMap(
            format ->
                excess(stamped, format, format.writing(around, Table.USUAL, Agency.UNNAMED))
                    .stream())
        .findFirst();
  }

  /** The limit that the reader of a format with lines would find this text over. */
  private static Optional<Message> excess(String text, Format format) {
    return isSmall(text.length())
        ? Optional.empty()
        : SizeLimits.RECORD
            .exceededBy(text.lines().filter(line -> !line.isBlank()).count(), text.length())
            .map(limit -> Message.of("exchange.in-format", limit, format));
  }

  private static Optional<Message> excess(PicaRecord record, Format format, FormatWriter writing) {
    if (format.framing() != Framing.MARKUP) {
      return excess(writing.write(record), format);
    }
    // The readers of XML and JSON count a record as PICA Plain, and only each field with its
    // markup.
    // Their parsers read ahead of the field, so some buffers' worth is kept free.
    int longest = SizeLimits.MARKED_UP_FIELD - 4 * TextInput.HEAD;
    return record.fields().stream()
        .filter(field -> !isSmall(length(field)))
        .filter(field -> writing.write(new PicaRecord(List.of(field))).length() > longest)
        .findFirst()
        .map(field -> Message.of("exchange.field-too-long", field.tag(), longest, format));
  }

  private static PicaRecord stamped(PicaRecord record) {
    PicaRecord stamped = record;
    for (Field field : ADDED) {
      stamped = record.field(field.tag().name()).isPresent() ? stamped : stamped.with(field);
    }
    return stamped;
  }

  /** As in normalized PICA+. */
  private static long length(Field field) {
    long length = (long) "021A ".length() + field.tag().occurrence().length();
    for (Subfield subfield : field.subfields()) {
      length += 2 + subfield.value().length();
    }
    return length;
  }
}
