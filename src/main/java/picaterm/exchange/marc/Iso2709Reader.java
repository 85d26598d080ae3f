package picaterm.exchange.marc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static picaterm.exchange.io.Separators.FIELD_END;
import static picaterm.exchange.io.Separators.RECORD_END;
import static picaterm.exchange.marc.MarcRecordBuilder.LEADER;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picaterm.exchange.TextInput;
import picaterm.exchange.io.FieldParser;
import picaterm.exchange.io.FormatReader;
import picaterm.exchange.io.Occurrences;
import picaterm.exchange.io.Original;
import picaterm.exchange.io.RecordBuilder;
import picaterm.exchange.marc.Iso2709Layout.Span;
import picaterm.text.Message;
import picaterm.text.internal.SizeLimits;

/**
 * MARC 21 as ISO 2709. The format has no lines, so a fault's line is the number of its record, and
 * its column the byte in that record.
 */
public final class Iso2709Reader implements FormatReader {
  private static final char SUBFIELD = 0x1F;
  private static final int TYPE = 6;

  /**
   * A record's beginning, or a first directory after a damaged leader, but not one that is quoted
   * in a field of another format.
   */
  private static final Pattern SIGN =
      Pattern.compile(
          "(?:\\A\\s{0,9}|[\\x1D\\n])"
              + Iso2709Splitter.START
              + "|\\A[^\\x1E\\x1F\\n]{0,40}[0-9]{36,}+\\x1E");

  private final MarcConverter converter;
  private final Occurrences wrongLengths = new Occurrences("exchange.marc-wrong-lengths");
  private final Occurrences wrongScheme = new Occurrences("exchange.marc-wrong-scheme");
  private @Nullable Iso2709Splitter records;
  private @Nullable MarcEncoding encoding;
  private int count;

  public Iso2709Reader(MarcConverter converter) {
    this.converter = converter;
  }

  @Override
  public long evidence(String head) {
    return head.indexOf(FIELD_END) >= 0 && SIGN.matcher(head).find() ? Long.MAX_VALUE : 0;
  }

  @Override
  public boolean read(TextInput input, RecordBuilder draft) {
    if (records == null || encoding == null) {
      records = new Iso2709Splitter(input);
      encoding = new MarcEncoding(input.namedEncoding());
    }
    Optional<Iso2709Splitter.Piece> next = records.next();
    if (next.isEmpty()) {
      return false;
    }
    Iso2709Splitter.Piece piece = next.get();
    byte[] bytes = piece.bytes();
    MarcRecordBuilder marc = new MarcRecordBuilder(draft, ++count, 1);
    draft.keep(new Original(bytes, OptionalLong.of(piece.offset()), "", ""));
    if (bytes.length > SizeLimits.CHARACTERS) {
      marc.fault(Message.of("text.too-many-characters", SizeLimits.CHARACTERS));
      converter.endTitle();
    } else if (piece.layout().isEmpty()) {
      nameBroken(bytes, marc);
      converter.endTitle();
    } else {
      convert(bytes, piece.layout().get(), encoding.choose(bytes), marc, draft);
    }
    return true;
  }

  @Override
  public List<Message> findings() {
    return Stream.concat(wrongLengths.remarks().stream(), wrongScheme.remarks().stream()).toList();
  }

  private static void nameBroken(byte[] bytes, MarcRecordBuilder marc) {
    int start = Iso2709Layout.indexOf(bytes, FIELD_END, LEADER, bytes.length) + 1;
    int end = Iso2709Layout.indexOf(bytes, FIELD_END, start, bytes.length);
    if (end < bytes.length && Iso2709Layout.number(bytes, LEADER, 3) == 1) {
      marc.controlField("001", new String(bytes, start, end - start, ISO_8859_1));
    }
    marc.fault(
        bytes[bytes.length - 1] == RECORD_END
            ? Message.of("exchange.marc-bad-directory")
            : Message.of("exchange.marc-cut-off", bytes.length));
  }

  private void convert(
      byte[] bytes,
      Iso2709Layout layout,
      MarcEncoding.Choice decoder,
      MarcRecordBuilder marc,
      RecordBuilder draft) {
    if (!layout.exact()) {
      wrongLengths.add(Integer.toString(count));
    }
    if (decoder.isAgainstLeader()) {
      wrongScheme.add(Integer.toString(count));
    }
    int number = count;
    converter.convert(
        (char) bytes[TYPE], marc, into -> parse(bytes, number, layout, decoder, into), draft);
  }

  private static void parse(
      byte[] bytes,
      int number,
      Iso2709Layout layout,
      MarcEncoding.Choice decoder,
      MarcRecordBuilder marc) {
    marc.leader(new String(bytes, 0, LEADER, ISO_8859_1));
    for (Span field : layout.fields()) {
      marc.at(number, field.start() + 1);
      parseField(bytes, field, decoder, marc);
    }
  }

  private static void parseField(
      byte[] bytes, Span field, MarcEncoding.Choice decoder, MarcRecordBuilder marc) {
    int mark = Iso2709Layout.indexOf(bytes, SUBFIELD, field.start(), field.end());
    if (mark == field.end()) {
      marc.controlField(field.tag(), value(bytes, field, field.start(), mark, decoder, marc));
    } else if (mark - field.start() > 2) {
      marc.fault(Message.of("exchange.marc-no-subfield", FieldParser.quote(field.tag())));
    } else {
      marc.beginField(
          field.tag(),
          indicator(bytes, field.start(), mark),
          indicator(bytes, field.start() + 1, mark));
      while (mark + 1 < field.end()) {
        int next = Iso2709Layout.indexOf(bytes, SUBFIELD, mark + 1, field.end());
        if (next > mark + 2) {
          marc.subfield(
              (char) (bytes[mark + 1] & 0xFF), value(bytes, field, mark + 2, next, decoder, marc));
        }
        mark = next;
      }
      marc.endField();
    }
  }

  private static char indicator(byte[] bytes, int at, int firstMark) {
    return at < firstMark && bytes[at] > ' ' ? (char) bytes[at] : ' ';
  }

  private static String value(
      byte[] bytes,
      Span field,
      int start,
      int end,
      MarcEncoding.Choice decoder,
      MarcRecordBuilder marc) {
    String value = decoder.decode(bytes, start, end);
    if (value == null) {
      marc.fault(
          Message.of("exchange.marc-undecodable", FieldParser.quote(field.tag()), decoder.name()));
    }
    return value == null ? "" : value;
  }
}
