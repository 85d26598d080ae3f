package picaterm.store.codec;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.record.Tag;
import picaterm.store.file.Damage;

/**
 * A record's fields as bytes, exact to the spelling of an occurrence but for {@link FormerTags}.
 */
public final class RecordCodec {
  private static final int PLAIN = 1;
  private static final int DEFLATED = 2;

  /** A record of 1 KB shrinks by only a quarter, and deflating it halves the speed of a load. */
  private static final int WORTH_DEFLATING = 4096;

  /** DEFLATE needs at least two bits for a run of 258 bytes. */
  private static final int GREATEST_INFLATION = 1032;

  /** A tag ends in {@code @} or a capital. */
  private static final int TAG_LETTERS = 27;

  /** By their code. Records that share their tags take less time and memory. */
  private static final List<Tag> TAGS =
      IntStream.range(0, 300 * TAG_LETTERS).mapToObj(RecordCodec::tag).toList();

  private RecordCodec() {}

  public static byte[] write(PicaRecord record) {
    byte[] body = pack(record);
    int size = body.length - 1;
    if (size < WORTH_DEFLATING) {
      return body;
    }
    Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
    try {
      byte[] deflated = new byte[size];
      deflater.setInput(body, 1, size);
      deflater.finish();
      int shorter = deflater.deflate(deflated);
      return deflater.finished()
          ? new Packer(shorter + 8).octet(DEFLATED).number(size).raw(deflated, shorter).toBytes()
          : body;
    } finally {
      deflater.end();
    }
  }

  public static PicaRecord read(byte[] body) {
    Unpacker in = new Unpacker(body);
    try {
      return switch (in.octet()) {
        case PLAIN -> unpack(in);
        case DEFLATED -> unpack(new Unpacker(inflate(in.integer(), in.rest())));
        default -> throw new Damage("unknown encoding");
      };
    } catch (IllegalArgumentException e) {
      throw new Damage("no such occurrence or subfield code, or a field without subfields");
    }
  }

  private static byte[] inflate(int size, byte[] deflated) {
    if (size > (long) GREATEST_INFLATION * deflated.length) {
      throw new Damage("record too short");
    }
    Inflater inflater = new Inflater(true);
    try {
      byte[] plain = new byte[size];
      inflater.setInput(deflated);
      if (inflater.inflate(plain) != size) {
        throw new Damage("record too short");
      }
      return plain;
    } catch (DataFormatException e) {
      throw new Damage("not deflated");
    } finally {
      inflater.end();
    }
  }

  private static byte[] pack(PicaRecord record) {
    Packer out = new Packer(48 * record.fields().size()).octet(PLAIN);
    for (Field field : record.fields()) {
      packTag(field.tag(), out);
      out.number(field.subfields().size());
      for (Subfield subfield : field.subfields()) {
        out.octet(subfield.code()).text(subfield.value());
      }
    }
    return out.toBytes();
  }

  private static PicaRecord unpack(Unpacker in) {
    List<Field> fields = new ArrayList<>();
    while (in.hasMore()) {
      Tag tag = unpackTag(in);
      Subfield[] subfields = new Subfield[in.count()];
      for (int i = 0; i < subfields.length; i++) {
        subfields[i] = new Subfield((char) in.octet(), in.text());
      }
      fields.add(new Field(tag, List.of(subfields)));
    }
    return FormerTags.renewed(new PicaRecord(fields));
  }

  private static void packTag(Tag tag, Packer out) {
    String name = tag.name();
    int code =
        ((name.charAt(0) - '0') * 100 + (name.charAt(1) - '0') * 10 + (name.charAt(2) - '0'))
                * TAG_LETTERS
            + (name.charAt(3) - '@');
    boolean hasOccurrence = !tag.occurrence().isEmpty();
    out.number(2L * code + (hasOccurrence ? 1 : 0));
    if (hasOccurrence) {
      out.text(tag.occurrence());
    }
  }

  private static Tag unpackTag(Unpacker in) {
    int head = in.integer();
    if (head / 2 >= TAGS.size()) {
      throw new Damage("no such tag");
    }
    Tag tag = TAGS.get(head / 2);
    return head % 2 == 0 ? tag : new Tag(tag.name(), in.text());
  }

  private static Tag tag(int code) {
    int digits = code / TAG_LETTERS;
    char[] name = {
      (char) ('0' + digits / 100),
      (char) ('0' + digits / 10 % 10),
      (char) ('0' + digits % 10),
      (char) ('@' + code % TAG_LETTERS)
    };
    return new Tag(new String(name), "");
  }
}
