package picaterm.store;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.Optional;
import picaterm.record.PicaRecord;

/**
 * One version of a record as it is stored: written once, and pointing to the version before. It
 * names its number and IDN, so that a damaged tree cannot pass off one record as another.
 */
final class Entry {
  /** The {@code previous} of a first version. */
  static final long NONE = 0;

  /** What an entry says besides the fields; {@code previous} is a MapDB record id. */
  record Head(int number, String idn, long previous, Version version) {}

  private final Head head;
  private final byte[] body;

  private Entry(Head head, byte[] body) {
    this.head = head;
    this.body = body;
  }

  static byte[] ofRecord(Head head, PackedRecord record) {
    return pack(head, record.bytes().length).raw(record.bytes()).toBytes();
  }

  static byte[] ofDeletion(Head head) {
    return pack(head, 0).toBytes();
  }

  private static Packer pack(Head head, int bodySize) {
    Change change = head.version().change();
    Instant time = change.time();
    return new Packer(64 + bodySize)
        .number(head.number())
        .text(head.idn())
        .number(head.previous())
        .number(head.version().version())
        .octet(change.kind().letter)
        .text(change.user())
        .text(change.code())
        .signed(time.getEpochSecond())
        .number(time.getNano());
  }

  static Entry read(byte[] bytes) {
    Unpacker in = new Unpacker(bytes);
    Head head = new Head(in.integer(), in.text(), in.number(), unpackVersion(in));
    return new Entry(head, in.rest());
  }

  private static Version unpackVersion(Unpacker in) {
    int version = in.integer();
    Change.Kind kind = Change.Kind.of(in.octet());
    try {
      return new Version(
          version,
          new Change(kind, in.text(), in.text(), Instant.ofEpochSecond(in.signed(), in.number())));
    } catch (DateTimeException | ArithmeticException e) {
      throw new Damage("time out of range");
    }
  }

  Head head() {
    return head;
  }

  int version() {
    return head.version().version();
  }

  boolean isDeletion() {
    return body.length == 0;
  }

  Optional<PicaRecord> record() {
    return isDeletion() ? Optional.empty() : Optional.of(RecordCodec.read(body));
  }

  Optional<StoredRecord> stored() {
    return record().map(record -> new StoredRecord(head.number(), version(), record));
  }
}
